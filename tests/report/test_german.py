import re

from support.messages import messages
from support.pdfs import built, text_of
from support.projects import LINER, write_project

from calcdoc.language import catalog, catalog_parts


def test_every_sentence_is_translated_with_its_fields_and_symbols():
    german = catalog("de")
    assert [message for message in messages() if message not in german] == []
    assert set(german) == set(messages())
    for english, translated in german.items():
        assert set(re.findall(r"\{\w+\}|\$\w+\$", english)) == set(re.findall(r"\{\w+\}|\$\w+\$", translated)), english


def test_a_sentence_that_two_kinds_share_has_one_translation():
    assert all(part.items() <= catalog("de").items() for part in catalog_parts("de"))


def test_a_german_report_has_decimal_commas_and_no_english(tmp_path):
    text = text_of(built(write_project(tmp_path / "p", LINER, language="de", units="technical"))[0])
    # 355 N/mm² is 3620 kp/cm², and 22 mm is 2.2 cm.
    assert "3620 kp/cm²" in text
    assert "2,2 cm" in text
    english = [message for message, german in catalog("de").items() if " " in message and message not in german]
    assert [message for message in english if message in text] == []
    assert not re.search(r"\b(the|with|is|page)\b", text)
