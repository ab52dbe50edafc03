"""Joiners, direction marks and the like show nothing, so a message is cut into tokens as if it had none."""

import re
from bisect import bisect_right
from collections.abc import Callable

# With soft hyphens, fillers, variation selectors and tags.
_INVISIBLE = re.compile(
    "[\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164"
    "\ufe00-\ufe0f\ufeff\uffa0\U000e0000-\U000e01ef]"
)


def strip_invisible(text: str) -> str:
    return text if text.isascii() else _INVISIBLE.sub("", text)


def offsets_in(text: str) -> Callable[[int], int]:
    """Leads from an offset in the stripped text to the same place in this one, after what is invisible there."""
    gaps = [found.start() - before for before, found in enumerate(_INVISIBLE.finditer(text))]
    return lambda offset: offset + bisect_right(gaps, offset)
