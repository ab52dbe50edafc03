"""Adds up evidence that is spread over a few messages, none of which says enough."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from mstd.detector import Detector
from mstd.results import Match

# The window is read again for every message, while the database is locked.
MOST_CHARS = 2_000
_LINE_BREAK = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


class Spread(NamedTuple):
    """`matches` has an entry for each message that takes part, under its position, with offsets into that message."""

    domains: dict[str, float]
    matches: dict[int, list[Match]]


def add_up(detector: Detector, texts: Sequence[str]) -> Spread | None:
    """The domains to which the last of `texts` and at least one other both bring evidence."""
    most = min(MOST_CHARS, detector.max_chars // len(texts) - 1)
    if len(texts) < 2 or most < 1:
        return None
    lines = [_LINE_BREAK.sub(" ", text[:most]) for text in texts]
    together = detector._detect_across("\n".join(lines))
    starts = accumulate((len(line) + 1 for line in lines[:-1]), initial=0)
    by_line = [_within(together.matches, *each) for each in zip(starts, lines, texts, strict=True)]

    def is_shared(domain: str) -> bool:
        *earlier, latest = (any(match.domain == domain for match in matches) for matches in by_line)
        return latest and any(earlier)

    domains = {domain: score for domain, score in together.domains.items() if is_shared(domain)}
    if not domains:
        return None
    counted = ([match for match in matches if match.domain in domains] for matches in by_line)
    return Spread(domains, {position: matches for position, matches in enumerate(counted) if matches})


def _within(matches: Sequence[Match], offset: int, line: str, text: str) -> list[Match]:
    spans = ((match, match.start - offset, min(match.end - offset, len(line))) for match in matches)
    return [
        replace(match, text=text[start:end], start=start, end=end) for match, start, end in spans if 0 <= start < end
    ]
