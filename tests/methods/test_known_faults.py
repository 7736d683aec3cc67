import pytest
from support.designs import KNOWN_FAULTS
from support.projects import element_run, remarks


@pytest.mark.parametrize("name", KNOWN_FAULTS)
def test_a_known_fault_stays_mended(name):
    case = KNOWN_FAULTS[name]
    if case["must"] == "remark":
        assert case["word"] in remarks(case["input"])
    else:
        assert (
            element_run(case["input"]).status in {"pass": ["pass"], "not pass": ["fail", "out_of_range"]}[case["must"]]
        )
