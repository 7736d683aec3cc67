"""A study's two files: NAME.csv has a row for each design, and NAME.json says what the model is."""

import csv
import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from references.study import NotConverged, Row, Study

FOLDER = Path(__file__).with_name("tables")
NAME, FAILURE = "name", "not converged"


def as_cells(name: str, design: Row, result: Row | NotConverged) -> dict[str, str]:
    row = {**design, FAILURE: str(result)} if isinstance(result, NotConverged) else {**design, **result}
    return {NAME: name, **{heading: _cell(value) for heading, value in row.items()}}


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def read_rows(study: Study) -> dict[str, dict[str, str]]:
    path = FOLDER / f"{study.name}.csv"
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return {row[NAME]: row for row in csv.DictReader(lines)}


def write_rows(study: Study, rows: Mapping[str, Mapping[str, str]]) -> None:
    ordered = [rows[name] for name in study.designs if name in rows]
    headings = [*dict.fromkeys(heading for row in ordered for heading in row if heading != FAILURE), FAILURE]
    FOLDER.mkdir(exist_ok=True)
    with (FOLDER / f"{study.name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, headings, lineterminator="\n")
        writer.writeheader()
        writer.writerows(ordered)


def write_description(study: Study, ratios: Sequence[float | None]) -> None:
    """`ratios` are those of the study's proofs, and None where one did not converge."""
    description = {
        "title": study.title._asdict(),
        "kind": study.kind,
        "solver": study.solver(),
        "loads": list(study.loads),
        "checks": list(study.checks),
        "bound": study.bound,
        **({"is_envelope": True} if study.is_envelope else {}),
        "model": study.model._asdict(),
        "leaves_out": study.leaves_out._asdict(),
        "proofs": [
            {"what": proof.what._asdict(), "ratio": ratio and round(ratio, 4), "within": proof.within}
            for proof, ratio in zip(study.proofs, ratios, strict=True)
        ],
    }
    text = json.dumps(description, ensure_ascii=False, indent=2) + "\n"
    (FOLDER / f"{study.name}.json").write_text(text, encoding="utf-8", newline="\n")
