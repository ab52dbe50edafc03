"""Recognises text that was destroyed before it reached us."""

import re

_LOST_WORD = re.compile(r"(?<![\w?\ufffd])[?\ufffd]{2,}(?![\w?\ufffd])")
# People also type "what ?? really ??", but not two such runs in a row.
_LOST_PHRASE = re.compile(r"[?\ufffd]{2},? [?\ufffd]{2}")
_WORD = re.compile(r"[^\W\d_]+")
# Devanagari, Telugu or Arabic in UTF-8, once opened as Latin-1 and saved again.
_GARBLED = re.compile("(?:à[¤¥°±].){2}|(?:[ØÙ][\x80-\xbf\u0152-\u2122]){3}")


def damage_in(text: str) -> str | None:
    """Why the text cannot be trusted to be what was written, or None where it can."""
    if "??" in text or "\ufffd" in text:
        lost = _LOST_WORD.findall(text)
        words = len(_WORD.findall(text))
        mostly_lost = len(lost) >= words / 2 and _LOST_PHRASE.search(text)
        if sum(map(len, lost)) >= 4 and (not words or mostly_lost):
            return "its letters were saved as question marks; export the original again as UTF-8"
    if not text.isascii() and _GARBLED.search(text):
        return "it was garbled by a wrong encoding; export the original again as UTF-8"
    return None
