from collections.abc import Sequence

from calcdoc.text import Text, _


def joined(sentences: Sequence[Text]) -> Text:
    first, *others = sentences
    return _("{sentence} {more}", sentence=first, more=joined(others)) if others else first
