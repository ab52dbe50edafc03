"""Labels as people write them."""

import re
import unicodedata

_SEPARATORS = re.compile(r"[,;|\n،]")
_SPACES = re.compile(r"[\s_-]+")


def label_key(label: str) -> str:
    """`Match Fixing ` and `match-fixing` are `match_fixing`; a spreadsheet's `1.0` is `1`."""
    folded = unicodedata.normalize("NFKC", label).casefold()
    visible = "".join(c for c in folded if unicodedata.category(c) != "Cf")
    return _SPACES.sub("_", visible.strip().strip("[]'\" ")).removesuffix(".0")


def parse_labels(cell: str) -> tuple[str, ...]:
    """The labels in a cell: none, one, `a; b`, or a printed list such as `['a', 'b']`."""
    return tuple(dict.fromkeys(filter(None, map(label_key, _SEPARATORS.split(cell)))))
