"""Recognises text that was destroyed before it reached us."""

import re

_LOST_WORD = re.compile(r"(?<![\w?\ufffd])[?\ufffd]{2,}(?![\w?\ufffd])")
_WORD = re.compile(r"[^\W\d_]+")
# Devanagari, Telugu or Arabic in UTF-8, once opened as Latin-1 and saved again.
_GARBLED = re.compile("(?:à[¤¥°±].){2}|(?:[ØÙ][\x80-\xbf\u0152-\u2122]){3}")


def damage_in(text: str) -> str | None:
    """Why the text cannot be trusted to be what was written, or None where it can."""
    if "??" in text or "\ufffd" in text:
        lost = _LOST_WORD.findall(text)
        words = len(_WORD.findall(text))
        if sum(map(len, lost)) >= 4 and (not words or len(lost) >= max(2, words / 2)):
            return "its letters were saved as question marks; export the original again as UTF-8"
    if not text.isascii() and _GARBLED.search(text):
        return "it was garbled by a wrong encoding; export the original again as UTF-8"
    return None
