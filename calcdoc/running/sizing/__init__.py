"""Find the smallest or largest value of one input that passes every check."""

from calcdoc.running.sizing.model import Request, Sized, Sizing
from calcdoc.running.sizing.opening import open_task
from calcdoc.running.sizing.search import size

__all__ = ["Request", "Sized", "Sizing", "open_task", "size"]
