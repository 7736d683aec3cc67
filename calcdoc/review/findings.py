"""What a verification found."""

from dataclasses import dataclass, field

from calcdoc.review.corrections import Correction


@dataclass
class Findings:
    """`corrected` holds the corrections since the record's `version`, each with the results that it changes."""

    verified: list[str] = field(default_factory=list)
    not_verified: list[str] = field(default_factory=list)
    differences: list[str] = field(default_factory=list)
    version: str = ""
    corrected: dict[Correction, list[str]] = field(default_factory=dict)
    turned_cases: list[str] = field(default_factory=list)

    def either(self, differences: list[str], verified: str) -> None:
        self.differences += differences
        if not differences:
            self.verified.append(verified)
