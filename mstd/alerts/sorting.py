"""Copies mail into an `alert` and an `informative` Maildir."""

import hashlib
import os
import secrets
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from mstd.alerts.filter import AlertFilter
from mstd.alerts.model import LABELS
from mstd.formats.mail import UnreadableMail, parse_mail
from mstd.formats.mail_boxes import stored_mails
from mstd.formats.messages import OnProblem, ReadOptions, Source
from mstd.formats.reader import Paths, as_list, files_in

ALREADY_THERE, UNREAD = "already there", "unread"
NOT_ARABIC = "not in Arabic, so the filter did not understand it"
_SUFFIX = ".mstd"


def sort_mail(sources: Paths, destination: Path, alert_filter: AlertFilter, on_problem: OnProblem) -> Counter[str]:
    """Counts the mails by what became of them: a label, ALREADY_THERE or UNREAD. The sources are only read."""
    files = list(_files(as_list(sources), on_problem))
    boxes = {label: _maildir(destination / label) for label in LABELS}
    # Both folders count: a mail that a reviewer moved to the other one must stay there.
    known = {digest for box in boxes.values() for digest in _digests_in(box)}
    tally: Counter[str] = Counter()
    for source, row, raw in _mails(files, tally):
        digest = _digest(raw)
        if digest in known:
            tally[ALREADY_THERE] += 1
            continue
        try:
            decision = alert_filter.decide(parse_mail(raw).text)
        except UnreadableMail as error:
            source.skip(row, str(error))
            tally[UNREAD] += 1
            continue
        if not decision.readable:
            source.warn(NOT_ARABIC, row)
        _deliver(raw, boxes[decision.label], digest + _SUFFIX)
        known.add(digest)
        tally[decision.label] += 1
    return tally


def _files(names: Iterable[str], on_problem: OnProblem) -> Iterator[Source]:
    for name in names:
        source = Source(name, ReadOptions(), on_problem)
        if not (name and Path(name).exists()):
            raise source.error("no such file or folder")
        yield from (replace(source, file=f) for f in (files_in(name, on_problem) if Path(name).is_dir() else [name]))


def _mails(files: Iterable[Source], tally: Counter[str]) -> Iterator[tuple[Source, int | None, bytes]]:
    for source in files:
        try:
            with Path(source.file).open("rb") as stream:
                yield from ((source, row, raw) for row, raw in stored_mails(b"", stream, source.file))
        except OSError as error:
            source.skip(None, error.strerror or str(error))
            tally[UNREAD] += 1


def _maildir(folder: Path) -> Path:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    for name in ("tmp", "new", "cur"):
        (folder / name).mkdir(mode=0o700, exist_ok=True)
    return folder


def _digest(raw: bytes) -> str:
    return hashlib.sha256(raw).hexdigest()


def _digests_in(box: Path) -> Iterator[str]:
    """Our names hold the digest, and keep it when a mail program adds its flags. A renamed mail must be read."""
    for path in (*(box / "new").iterdir(), *(box / "cur").iterdir()):
        digest, ours, _ = path.name.partition(_SUFFIX)
        if ours:
            yield digest
        elif path.is_file():
            yield _digest(path.read_bytes())


def _deliver(raw: bytes, box: Path, name: str) -> None:
    """A mail reaches new/ whole or not at all. Two runs at once write the same name, and so leave one copy."""
    draft = box / "tmp" / f"{secrets.token_hex(8)}{_SUFFIX}"
    try:
        with draft.open("xb") as stream:
            stream.write(raw)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(box / "new" / name)
    finally:
        draft.unlink(missing_ok=True)
