import pytest

from calcdoc.elements.waterway.examples import EXAMPLES, FILES
from calcdoc.running.describing import project_of
from calcdoc.running.runs import run_element


@pytest.fixture
def waterway():
    """Runs one of the examples. An input of None is removed, and `table` is the text of another profile."""

    def run(name, table=None, **inputs):
        element = {"kind": "waterway", **EXAMPLES[name], **inputs}
        element = {key: value for key, value in element.items() if value is not None}
        files = FILES | ({element["cases"]: table} if table else {})
        return run_element(project_of({"e": element}, files).elements["e"])

    return run
