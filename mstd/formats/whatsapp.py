"""Reads the chats that WhatsApp exports on Android and iOS."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from mstd.formats import limits
from mstd.formats.lines import line_too_long
from mstd.formats.messages import Message, Source
from mstd.resources import read_toml

_MARKS = "\ufeff\u200e\u200f\u061c\u202a\u202b\u202c\u2068\u2069"
_GAP = rf"[\s{_MARKS}]"
_DATE = rf"\d{{1,4}}(?:{_GAP}?[./-]{_GAP}?\d{{1,4}}){{2}}\.?"
_HALF_OF_DAY = r"(?:[^\s\d\]:-]{1,10}(?:\s[mM]\.)?)"
_TIME = rf"(?:{_HALF_OF_DAY}\s)?\d{{1,2}}(?:[:.]\d\d){{1,2}}(?:{_GAP}?{_HALF_OF_DAY})?"
_STAMP = rf"{_DATE}{_GAP}?[,،]?{_GAP}{{1,3}}{_TIME}|{_TIME},\s{_DATE}"
_OPENING = re.compile(rf"{_GAP}{{0,3}}(?:\[({_STAMP})\]|({_STAMP}){_GAP}{{1,2}}[-–]){_GAP}")
# The colon of a notice stands in a group's quoted name: Asha created group "Trip: June".
_SENDER = re.compile(r'(?![^:]{0,200}\s["“][^"”:]{0,200}:.{0,400}["”]\.?$)(.{1,100}?):(?:\s|$)')
_OWN_WORDS = read_toml(Path(__file__).with_name("whatsapp.toml"))
_PLACEHOLDER = re.compile("|".join(_OWN_WORDS["placeholders"]))
_NOTICE = re.compile(rf"\b(?:{'|'.join(_OWN_WORDS['notices'])})\b", re.IGNORECASE)
_WITHOUT_MARKS = str.maketrans("\u202f\xa0", "  ", _MARKS)


def looks_like_whatsapp(head: Sequence[str]) -> bool:
    lines = [line for line in head if line.strip()]
    openings = [_OPENING.match(line) for line in lines]
    senders = (_SENDER.match(found.string, found.end()) for found in openings if found)
    return any(openings[:3]) and any(senders)


@dataclass
class _Draft:
    row: int
    user: str | None
    date: str | None
    lines: list[str]
    size: int = 0

    def add(self, line: str | None) -> None:
        self.size += limits.MAX_LINE_CHARS + 1 if line is None else len(line) + 1
        if line is not None and self.size <= limits.MAX_LINE_CHARS:
            self.lines.append(line.rstrip())


def read_whatsapp(lines: Iterable[str | None], source: Source) -> Iterator[Message]:
    for draft in _drafts(lines):
        text = "\n".join(draft.lines).strip().removesuffix("<This message was edited>")
        text = text.strip(_MARKS + " ")
        if draft.size > limits.MAX_LINE_CHARS:
            source.skip(draft.row, line_too_long())
        elif not _PLACEHOLDER.fullmatch(text):
            yield Message(text, source.file, draft.row, user=draft.user, date=draft.date)


def _drafts(lines: Iterable[str | None]) -> Iterator[_Draft]:
    draft = _Draft(1, None, None, [])
    for row, line in enumerate(lines, 1):
        if line is None:
            # Its start is gone, so it may have been anybody's.
            yield draft
            draft = _Draft(row, None, None, [])
            draft.add(None)
        elif opening := _OPENING.match(line):
            yield draft
            date = (opening[1] or opening[2]).translate(_WITHOUT_MARKS)
            draft = _Draft(row, None, date, [])
            if sender := _SENDER.match(line, opening.end()):
                draft.user = sender[1].translate(_WITHOUT_MARKS).strip("~ ")
                draft.add(line[sender.end() :])
            elif not _NOTICE.search(line.rstrip(), opening.end()):
                draft.add(line[opening.end() :])
        else:
            draft.add(line)
    yield draft
