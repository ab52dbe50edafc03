"""Runs the detector over files, for scanning and evaluating alike, and counts what it could not judge."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from mstd.detector import Detector
from mstd.errors import InputTooLarge
from mstd.formats.damage import damage_in
from mstd.formats.findings import cannot_translate, language_name, unread_language
from mstd.formats.messages import Message, OnProblem, OnProgress, Problem, ReadOptions, UnreadableFile
from mstd.formats.reader import Paths, Reader
from mstd.parallel import ordered_map
from mstd.results import Detection

Result = TypeVar("Result")


@dataclass(frozen=True)
class Scanned:
    """A message and its detection. `damage` says how its text was destroyed before it reached us, if it was."""

    message: Message
    detection: Detection
    damage: str | None = None

    @property
    def suspicious(self) -> bool | None:
        """None where damaged text showed nothing, which is no verdict."""
        return self.detection.suspicious or (None if self.damage else False)

    @property
    def warning(self) -> str | None:
        """Why the lack of a flag would mean nothing."""
        if self.damage or self.detection.readable:
            return self.damage
        return f"its {cannot_translate(self.detection.language)}"

    def verdict(self) -> dict[str, Any]:
        """The text and `Detection.to_dict()`, with a `warning` where there is one."""
        record = {"text": self.message.text, **self.detection.to_dict(), "suspicious": self.suspicious}
        if warning := self.warning:
            record["warning"] = warning
        return record

    def to_dict(self) -> dict[str, Any]:
        """What `mstd scan` prints. `sheet`, `user`, `date` and `details` appear where they have a value."""
        message = self.message
        extra = {"sheet": message.sheet, "user": message.user, "date": message.date, "details": dict(message.details)}
        present = {name: value for name, value in extra.items() if value}
        return {"file": message.file, "row": message.row, **present, **self.verdict()}


@dataclass
class Summary:
    """`messages` includes the damaged and the untranslatable ones, but not the skipped."""

    messages: int = 0
    flagged: int = 0
    skipped_rows: int = 0
    skipped_files: int = 0
    damaged: int = 0
    untranslatable: Counter[str] = field(default_factory=Counter)

    def gaps(self) -> list[str]:
        """What was not judged, in words."""
        languages = ", ".join(f"{language_name(code)} {count:,}" for code, count in self.untranslatable.most_common())
        phrases = (
            (self.skipped_rows, f"{_counted(self.skipped_rows, 'row')} skipped"),
            (self.skipped_files, f"{_counted(self.skipped_files, 'file')} skipped"),
            (self.damaged, f"{self.damaged:,} with damaged text"),
            (languages, f"{self.untranslatable.total():,} in a language that we cannot translate ({languages})"),
        )
        return [phrase for found, phrase in phrases if found]

    def __str__(self) -> str:
        return "; ".join([f"{_counted(self.messages, 'message')}, {self.flagged:,} flagged", *self.gaps()])


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class Batch:
    def __init__(
        self,
        paths: Paths,
        detector: Detector | None,
        options: ReadOptions | None,
        workers: int,
        on_problem: OnProblem | None,
        on_progress: OnProgress | None = None,
    ) -> None:
        self.detector = detector or Detector()
        self.reader = Reader(paths, options, self._report)
        self.summary = Summary()
        self.listeners = [on_problem] if on_problem else []
        self._workers = workers
        self._on_progress = on_progress

    def map(self, render: Callable[[Scanned], Result], messages: Iterable[Message]) -> Iterator[Result]:
        """`render` runs in the workers, so that the parent only reads and writes."""
        summary = self.summary
        unreadable: list[UnreadableFile] = []
        judge = partial(_judge, self.detector, render)
        for outcome in ordered_map(judge, _until_unreadable(messages, unreadable), self._workers):
            if isinstance(outcome, Problem):
                self._report(outcome)
                continue
            result, suspicious, untranslatable, damage = outcome
            summary.messages += 1
            summary.flagged += suspicious
            if damage:
                summary.damaged += 1
                self._report(damage)
            elif untranslatable:
                summary.untranslatable[untranslatable] += 1
            if self._on_progress and summary.messages % 16 == 1:
                self._on_progress(summary.messages, self.reader.share_read())
            yield result
        if unreadable:
            raise unreadable[0]

    def _report(self, problem: Problem) -> None:
        if problem.skipped and problem.row is None:
            self.summary.skipped_files += 1
        elif problem.skipped:
            self.summary.skipped_rows += 1
        for listener in self.listeners:
            listener(problem)


def _until_unreadable(messages: Iterable[Message], errors: list[UnreadableFile]) -> Iterator[Message]:
    """Workers read ahead, so an error must wait for the results that come before it."""
    try:
        yield from messages
    except UnreadableFile as error:
        errors.append(error)


def _judge(
    detector: Detector, render: Callable[[Scanned], Result], message: Message
) -> Problem | tuple[Result, bool, str | None, Problem | None]:
    try:
        detection = detector.detect(message.text)
    except InputTooLarge as error:
        return message.problem(str(error))
    damage = damage_in(message.text)
    return (
        render(Scanned(message, detection, damage)),
        detection.suspicious,
        None if detection.readable else unread_language(detection.language),
        Problem(message.file, message.row, damage, sheet=message.sheet) if damage else None,
    )
