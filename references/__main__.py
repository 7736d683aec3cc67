"""Write the tables, or show that they come from the models: python -m references [--check] [STUDY ...]"""

import argparse
import math
import os
import pkgutil
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from importlib import import_module

import references.studies
from references import tables
from references.running import run_all
from references.study import NotConverged, Study

_REPRODUCES_TO = 5e-3


def all_studies() -> dict[str, Study]:
    """Each module of references/studies lists its own as STUDIES."""
    modules = [
        import_module(f"references.studies.{each.name}") for each in pkgutil.iter_modules(references.studies.__path__)
    ]
    return {study.name: study for module in modules for study in module.STUDIES}


def analysed(study: Study, names: Iterable[str], cores: int) -> Iterator[tuple[str, dict[str, str]]]:
    jobs = {name: partial(study.analyse, study.designs[name]) for name in names}
    for name, result in run_all(jobs, study.most_seconds, cores):
        yield name, tables.as_cells(name, study.designs[name], result)


def write(study: Study, cores: int, keeps: bool) -> None:
    """With `keeps`, only the designs that the table lacks, or that did not converge, are analysed."""
    rows = {name: row for name, row in tables.read_rows(study).items() if keeps and not row[tables.FAILURE]}
    for name, row in analysed(study, [name for name in study.designs if name not in rows], cores):
        rows[name] = row
        tables.write_rows(study, rows)
        print(f"{study.name}: {name} {row.get(tables.FAILURE, '')}", flush=True)


def prove(study: Study, cores: int) -> bool:
    found = dict(run_all({proof.what.en: proof.ratio for proof in study.proofs}, study.most_seconds, cores))
    ratios = [None if isinstance(ratio := found[proof.what.en], NotConverged) else ratio for proof in study.proofs]
    tables.write_description(study, ratios)
    held = [
        ratio is not None and abs(ratio - 1) <= proof.within for proof, ratio in zip(study.proofs, ratios, strict=True)
    ]
    for proof, ratio, holds in zip(study.proofs, ratios, held, strict=True):
        print(f"{study.name}: {proof.what.en}: {ratio}{'' if holds else '  DOES NOT HOLD'}", flush=True)
    return all(held)


def check(study: Study, cores: int) -> bool:
    committed, differing = tables.read_rows(study), []
    for name, row in analysed(study, study.quick, cores):
        differing += [f"{name}, {key}" for key, cell in row.items() if not _agree(cell, committed[name].get(key, ""))]
    differing += [f"{name} is missing" for name in study.designs.keys() ^ committed.keys()]
    print(f"{study.name}: {len(study.quick)} rows run again; {'; '.join(differing) or 'they agree'}", flush=True)
    return not differing


def _agree(first: str, second: str) -> bool:
    try:
        return math.isclose(float(first), float(second), rel_tol=_REPRODUCES_TO)
    except ValueError:
        return first == second


def main() -> int:
    studies = all_studies()
    parser = argparse.ArgumentParser("python -m references", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="STUDY", help=f"of {', '.join(studies)} (default: all)")
    parser.add_argument("--check", action="store_true", help="run a few rows again and compare them; write nothing")
    parser.add_argument("--keep", action="store_true", help="analyse only the designs that a table has no result for")
    parser.add_argument("--only", choices=("rows", "proofs"), help="write only the rows, or only the description")
    parser.add_argument("--cores", type=int, default=os.cpu_count() or 1)
    options = parser.parse_args()
    if unknown := set(options.names) - studies.keys():
        parser.error(f"there is no study {min(unknown)}")
    os.environ["OMP_NUM_THREADS"] = "1"
    held = []
    for study in (studies[name] for name in options.names or studies):
        if options.check:
            held.append(check(study, options.cores))
            continue
        if options.only != "proofs":
            write(study, options.cores, options.keep)
        if options.only != "rows":
            held.append(prove(study, options.cores))
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
