"""The command size."""

import gc
from argparse import Namespace

from calcdoc.cli.summary import say_remarks, utilisation_of
from calcdoc.cli.terminal import FAILED, PASSED, progress, say, say_table
from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.inputs.folder import Folder
from calcdoc.inputs.model import Element, Project
from calcdoc.output import write_new_files
from calcdoc.report.sized_table import sized_table
from calcdoc.running import sizing
from calcdoc.running.loading import read_project
from calcdoc.running.outcomes import governing
from calcdoc.running.runs import ElementRun
from calcdoc.sheet import Given
from calcdoc.units.reading import Notation


def size(options: Namespace) -> int:
    gc.enable()
    project, key = read_project(Folder.at(options.dir)), options.input
    if options.element not in project.elements:
        raise CalcdocError(
            f"there is no element {quoted(options.element)}; {suggestion(options.element, project.elements)}"
        )
    if options.save and options.save.suffix.lower() not in (".csv", ".xlsx"):
        raise CalcdocError(f"--save: {options.save} is neither a .csv nor an .xlsx file")
    if options.save and options.save.exists():
        raise CalcdocError(f"--save: {options.save} exists already, and is not overwritten")
    element = project.elements[options.element]
    candidates = _candidates(project, element, options)
    span = f"from {candidates[0].typed} to {candidates[-1].typed}"
    is_largest = options.largest or (key in sizing.LARGEST_BY_DEFAULT and not options.smallest)
    if is_largest:
        candidates.reverse()
    with progress("Sizing", len(element.rows), 20 * len(element.cases)) as advance:
        results = sizing.size(element, key, candidates, advance)

    extreme = "largest" if is_largest else "lightest" if key == "section" else "smallest"
    say(f"The {extreme} {key} of {element.name} that passes every check, {span}:")
    rows = [_row(sized, candidates[0], span) for sized in results]
    say_table([("case", key, "governing check", "utilisation", "remark"), *rows], right=[1, 3])
    say_remarks(ElementRun(element, [case for sized in results for case in sized.cases]))
    for other in project.elements.values():
        if any(given.typed.startswith(f"{element.name}.") for given in other.given.values()):
            say(f"The element {other.name} quotes this one, and was left out. Check it with the new values.")
    if options.save:
        sheet = project.data["element"][element.name].get("sheet") or "cases"
        write_new_files(
            {
                options.save: sized_table(
                    results, key, project.cover.style, sheet if options.save.suffix.lower() == ".xlsx" else None
                )
            }
        )
        say(f"Wrote {options.save}")
    return PASSED if all(sized.value for sized in results) else FAILED


def _candidates(project: Project, element: Element, options: Namespace) -> list[Given]:
    sizing.declared_input(element, options.input)
    if options.input == "section":
        return sizing.sections(element, options.series)
    if not options.step:
        raise CalcdocError(f'sizing {options.input} needs a step, such as --step "1 mm"')
    notation = Notation(german=project.cover.style.language == "de")
    return sizing.steps(element, options.input, options.step, options.start, options.end, notation)


def _row(sized: sizing.Sized, first: Given, span: str) -> tuple[str, ...]:
    leading = governing(check for case in sized.cases for check in case.checks)
    if not (sized.value and leading):
        return sized.row.name, "none", "", "", f"nothing passes {span}"
    remarks = ["at the end of the range"] * (sized.value is first) + ["the next step does not pass"] * sized.next_fails
    return sized.row.name, sized.value.typed, leading.form.name, utilisation_of(leading), "; ".join(remarks)
