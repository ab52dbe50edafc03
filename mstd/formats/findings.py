"""A flagged message as a report shows it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from mstd.results import TRANSLATED

LANGUAGE_NAMES = {
    "en": "English",
    "hi": "Hindi",
    "te": "Telugu",
    "ar": "Arabic",
    "hi-Latn": "Hindi (romanised)",
    "te-Latn": "Telugu (romanised)",
    "ur": "Urdu",
    "mr": "Marathi",
    "ne": "Nepali",
    "fa": "Persian",
    "bn": "Bengali",
    "ta": "Tamil",
    "kn": "Kannada",
    "und": "Unknown",
}


def language_name(code: str) -> str:
    return LANGUAGE_NAMES.get(code, code)


def unread_language(language: str) -> str:
    """The language to blame for an unreadable message. French passes for English by its letters, but is not."""
    return "und" if language in TRANSLATED else language


def cannot_translate(language: str) -> str:
    named = "" if unread_language(language) == "und" else f" ({language_name(language)})"
    return f"language{named} cannot be translated"


class Word(NamedTuple):
    """A match: where it stands in the message, and what it means."""

    start: int
    end: int
    text: str
    english: str
    strength: str

    def __str__(self) -> str:
        same = not self.english or self.text.casefold().replace("-", " ") == self.english.casefold().replace("-", " ")
        return self.text if same else f"{self.text} ({self.english})"


def words_of(detection: Mapping[str, Any]) -> tuple[Word, ...]:
    return tuple(Word(*(match[name] for name in Word._fields)) for match in detection["matches"])


def word_list(words: Iterable[Word]) -> str:
    return ", ".join(dict.fromkeys(map(str, words)))


def marked_pieces(text: str, words: Iterable[Word]) -> Iterator[tuple[str, str | None]]:
    """The text cut where its marking changes: "evidence", "context" or None. Matches may overlap."""
    marks: list[str | None] = [None] * len(text)
    for word in sorted(words, key=lambda word: word.strength != "context"):
        mark = "context" if word.strength == "context" else "evidence"
        marks[word.start : word.end] = [mark] * len(text[word.start : word.end])
    start = 0
    for kind, run in groupby(marks):
        end = start + len(list(run))
        yield text[start:end], kind
        start = end


@dataclass(frozen=True, kw_only=True)
class Finding:
    """`details` are more columns for the message, and `user_details` more columns for its user."""

    text: str
    translation: str
    language: str
    domains: tuple[str, ...]
    stance: str | None
    score: float
    words: tuple[Word, ...]
    user: str | None = None
    date: str | None = None
    place: str | None = None
    details: Mapping[str, str] = field(default_factory=dict)
    user_details: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, text: str, detection: Mapping[str, Any], **others: Any) -> "Finding":
        """Takes `Detection.to_dict()`, fresh or stored, and any of the fields from `user` on."""
        return cls(
            text=text,
            translation=detection["translation"],
            language=detection["language"],
            domains=tuple(detection["domains"]),
            stance=detection["stance"],
            score=detection["score"],
            words=words_of(detection),
            **others,
        )
