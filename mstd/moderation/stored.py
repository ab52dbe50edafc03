"""How values are written into the database and read back: plain text and JSON, which any release can read."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import datetime, timezone
from typing import Any

from mstd.formats.safe import json_text
from mstd.results import Detection, Event, Match, Rendering, Verdict


def pack_text(text: str) -> str | bytes:
    """Half an emoji, as a client that cuts strings sends it, is not valid text to SQLite."""
    try:
        text.encode()
    except UnicodeEncodeError:
        return text.encode(errors="surrogatepass")
    return text


def unpack_text(stored: str | bytes) -> str:
    return stored if isinstance(stored, str) else stored.decode(errors="surrogatepass")


def digest(sender: str, message_id: str, text: str) -> str:
    """Salted with the ids, so that equal texts do not look equal."""
    return hashlib.sha256(json.dumps([sender, message_id, text]).encode()).hexdigest()


def unpack_time(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, timezone.utc)


def pack_matches(matches: Iterable[Match]) -> str:
    return json_text([asdict(match) for match in matches])


def unpack_matches(stored: Iterable[Mapping[str, Any]]) -> tuple[Match, ...]:
    return tuple(Match(**match) for match in stored)


def pack_detection(detection: Detection) -> str:
    """`to_dict()`, and what `explain()` needs beyond it. English is not stored a second time as its translation."""
    verdict = detection._verdict
    translation = None if detection.translation == detection.text else detection.translation
    more = {"translation": translation, "threshold": verdict.threshold, "reasons": verdict.reasons}
    return json_text(detection.to_dict() | more)


def unpack_detection(text: str, stored: str) -> Detection:
    found = json.loads(stored)
    verdict = Verdict(
        threshold=found["threshold"],
        score=found["score"],
        domains=tuple(found["domains"].items()),
        stance=found["stance"],
        matches=unpack_matches(found["matches"]),
        events=tuple(Event(**event) for event in found["events"]),
        reasons=tuple(found["reasons"]),
    )
    translation = text if found["translation"] is None else found["translation"]
    return Detection(text, verdict, Rendering(found["language"], translation, found["coverage"]))
