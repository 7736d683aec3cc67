"""The true exceptions to the rules for a verdict, a module for each kind. docs/verdicts.md lists them."""

from collections.abc import Callable
from typing import NamedTuple


class Excuse(NamedTuple):
    """`rules` are among "harm", "branch", "token" and "verdict". `when` takes the outcomes before and after."""

    rules: str
    inputs: str
    reason: str
    when: Callable = lambda before, after: True

    def covers(self, rule, key, before, after):
        return rule in self.rules.split() and key in self.inputs.split() and self.when(before, after)
