"""What dimensions do not show: whether a value is an angle or a number, in Hz or in rad/s, in °C or in K."""

from calcdoc.elements.calculation.meaning.analysis import Analysis

__all__ = ["Analysis"]
