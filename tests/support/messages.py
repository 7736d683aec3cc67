"""Every sentence that a report can print."""

from babel.messages.extract import extract_from_dir

from calcdoc.validation.comparing import reference_cases
from support.projects import ROOT


def messages():
    found = [
        *extract_from_dir(ROOT / "calcdoc", [("**.py", "python")], keywords={"_": None}),
        *extract_from_dir(
            ROOT / "templates", [("*.html", "jinja2.ext:babel_extract")], {"*.html": {"silent": "false"}}
        ),
    ]
    marked = [message if isinstance(message, str) else message[0] for _file, _line, message, *_rest in found]
    cases = reference_cases()
    reasons = [expected["reason"] for case in cases for expected in case.expect if "reason" in expected]
    return list(dict.fromkeys([*marked, *(case.source for case in cases), *reasons]))
