"""What commands print: results on standard output, progress and warnings on standard error."""

import io
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

from mstd.formats.messages import OnProgress, Problem
from mstd.formats.safe import json_text, one_line, printable

MAX_WARNINGS = 200


def prepare_streams() -> None:
    """Stands in for a closed stream, and writes UTF-8, since a code page holds one of our scripts at best."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def show(text: str = "") -> None:
    print(printable(text))


def show_json(value: object, indent: int | None = None) -> None:
    print(json_text(value, indent))


def show_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Aligns columns, numbers to the right. No cell is wrapped or cut, so a row can be searched for."""
    from rich.cells import cell_len

    body = [[f"{cell:.3f}" if isinstance(cell, float) else one_line(str(cell)) for cell in row] for row in rows]
    columns = list(zip(header, *body, strict=True))
    widths = [max(map(cell_len, column)) for column in columns]
    numeric = [all(_is_figure(cell) for cell in column[1:]) for column in columns]

    def line(cells: Sequence[str]) -> str:
        gaps = (" " * (width - cell_len(cell)) for cell, width in zip(cells, widths, strict=True))
        padded = (gap + cell if right else cell + gap for cell, gap, right in zip(cells, gaps, numeric, strict=True))
        return "  ".join(padded).rstrip()

    if title:
        click.secho(one_line(title), bold=True)
    click.secho(line(header), dim=True)
    for cells in body:
        print(line(cells))
    print()


def _is_figure(cell: str) -> bool:
    return not any(map(str.isalpha, cell))


def note(text: str) -> None:
    print(one_line(text), file=sys.stderr)


class Warnings:
    """Prints a reader's problems, up to the point where more would only bury the first."""

    def __init__(self) -> None:
        self._count = 0

    def __call__(self, problem: Problem) -> None:
        self._count += 1
        if self._count <= MAX_WARNINGS or problem.row is None:
            note(f"{'skipped' if problem.skipped else 'warning'}: {problem}")
        elif self._count == MAX_WARNINGS + 1:
            note("warning: further problems with rows are counted, but not shown")


@contextmanager
def progress(doing: str, wanted: bool = True) -> Iterator[OnProgress | None]:
    """Where standard error is a terminal, a bar there and the function that moves it. Elsewhere, None."""
    if not (wanted and sys.stderr.isatty()):
        yield None
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    console = Console(stderr=True, highlight=False, soft_wrap=True)
    columns = (doing, BarColumn(), TaskProgressColumn(), "{task.fields[messages]:,} messages", TimeElapsedColumn())
    # No thread draws it: one would be copied, with its locks, into every worker.
    with Progress(*columns, console=console, transient=True, redirect_stdout=False, auto_refresh=False) as bar:
        task = bar.add_task(doing, total=None, messages=0)
        drawn = 0.0

        def move(messages: int, share: float | None) -> None:
            nonlocal drawn
            if bar.get_time() - drawn > 0.1:
                bar.update(task, total=share and 1, completed=share, messages=messages, refresh=True)
                drawn = bar.get_time()

        yield move
