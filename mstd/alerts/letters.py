"""Reads the texts that the filter classifies or learns from, where a plain text file is one letter."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby
from pathlib import Path

from mstd.alerts.model import ALERT, INFORMATIVE, LABELS
from mstd.formats import Message, ReadOptions, limits, read_labelled, read_messages
from mstd.formats.messages import OnProblem


def read_letters(name: str, options: ReadOptions, on_problem: OnProblem) -> Iterator[Message]:
    """As `read_messages`, but a plain text file is one message, unless its format or column is named."""

    def is_letter(message: Message) -> bool:
        plain = Path(message.file).suffix.lower() in ("", ".txt", ".text")
        return plain and message.subject is None and not (options.format or options.column)

    files = groupby(read_messages(name, options, on_problem), lambda message: (message.file, is_letter(message)))
    return chain.from_iterable(_joined(group, on_problem) if letter else group for (_, letter), group in files)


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


def _joined(lines: Iterator[Message], on_problem: OnProblem) -> Iterator[Message]:
    first = next(lines)
    texts, size = [first.text], len(first.text)
    for line in lines:
        texts.append(line.text)
        if (size := size + 1 + len(line.text)) > limits.MAX_CELL_CHARS:
            on_problem(first.problem("too long for one letter; if each line is a text, add --format text"))
            return
    yield replace(first, text="\n".join(texts), row=1)
