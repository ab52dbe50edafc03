"""What goes into the reader and what comes out of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from mstd.errors import MstdError

Format = Literal["text", "csv", "json", "whatsapp", "mail"]


class UnreadableFile(MstdError):
    """A file, or a row of it, cannot be read. The message names the file and the cause."""


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """What to tell the reader where a file does not speak for itself.

    A column is named without regard to case or spaces, or by its position from 1.
    """

    column: str | None = None
    user_column: str | None = None
    keep: tuple[str, ...] = ()
    encoding: str | None = None
    format: Format | None = None


@dataclass(frozen=True)
class Message:
    """One text and where it stands. `row` is the number that an editor or a spreadsheet shows."""

    text: str
    file: str
    row: int
    sheet: str | None = None
    user: str | None = None
    date: str | None = None
    details: Mapping[str, str] = field(default_factory=dict)
    labels: tuple[str, ...] = ()
    subject: str | None = None  # of an e-mail, whose text begins with it

    @property
    def place(self) -> str:
        return place(self.file, self.sheet, self.row)

    def problem(self, cause: str) -> "Problem":
        """The report that this message was skipped."""
        return Problem(self.file, self.row, cause, skipped=True, sheet=self.sheet)


@dataclass(frozen=True)
class Problem:
    """Something that the user should know. It never quotes a message.

    With `skipped`, the row was left out, or the whole file where `row` is None.
    """

    file: str
    row: int | None
    cause: str
    skipped: bool = False
    sheet: str | None = None

    def __str__(self) -> str:
        return f"{place(self.file, self.sheet, self.row)}: {self.cause}"


OnProblem = Callable[[Problem], None]
# Hears how many messages are done, and what share of the input that is, where its size is known.
OnProgress = Callable[[int, float | None], None]


def place(file: str, sheet: str | None, row: int | None) -> str:
    parts = ["standard input" if file == "-" else file]
    if sheet is not None:
        parts.append(f"sheet {sheet}")
    if row is not None:
        parts.append(f"row {row}")
    return ", ".join(parts)


def refuse_to_skip(problem: Problem) -> None:
    """With nobody to tell, a skipped row would be lost in silence."""
    if problem.skipped:
        raise UnreadableFile(str(problem))


@dataclass(frozen=True)
class Source:
    """A file being read: what is wanted from it, and whom to tell of trouble."""

    file: str
    options: ReadOptions
    on_problem: OnProblem
    labelled: bool = False
    label_column: str | None = None
    letters: bool = False  # Plain text is one message, not one a line.
    sheet: str | None = None

    def warn(self, cause: str, row: int | None = None) -> None:
        self.on_problem(Problem(self.file, row, cause, sheet=self.sheet))

    def skip(self, row: int | None, cause: str) -> None:
        self.on_problem(Problem(self.file, row, cause, skipped=True, sheet=self.sheet))

    def error(self, cause: str) -> UnreadableFile:
        return UnreadableFile(f"{place(self.file, self.sheet, None)}: {cause}")
