"""Reads the texts that the filter classifies or learns from, where a plain text file is one letter."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from mstd.alerts.model import ALERT, INFORMATIVE, LABELS
from mstd.formats import Message, ReadOptions, read_labelled
from mstd.formats.messages import OnProblem
from mstd.formats.reader import Reader


def read_letters(name: str, options: ReadOptions, on_problem: OnProblem) -> Iterator[Message]:
    """As `read_messages`, but plain text is one message, unless its format or a column is named."""
    reader = Reader(name, options, on_problem)
    return reader.messages() if options.format or options.column else reader.letters()


def labelled_letters(
    names: Sequence[str], label_column: str | None, options: ReadOptions, on_problem: OnProblem
) -> Iterator[tuple[str, str]]:
    """Texts with their labels: from tables, from two folders with the alerts first, or from what `sort` wrote."""
    paths = [Path(name) for name in names]
    if len(paths) == 1 and all((paths[0] / label).is_dir() for label in LABELS):
        paths = [paths[0] / label for label in LABELS]
    if label_column or len(paths) != 2 or not all(path.is_dir() or path.suffix.lower() == ".mbox" for path in paths):
        return ((m.text, m.labels[0]) for m in read_labelled(names, label_column, options, on_problem, choices=LABELS))
    if paths[0].stem.lower().startswith(INFORMATIVE) or paths[1].stem.lower().startswith(ALERT):
        paths.reverse()
    folders = zip(map(str, paths), LABELS, strict=True)
    return ((m.text, label) for folder, label in folders for m in read_letters(folder, options, on_problem))
