"""Cuts a stream of text into lines of bounded length."""

from collections.abc import Iterable, Iterator

from mstd.formats import limits


def split_lines(chunks: Iterable[str]) -> Iterator[str | None]:
    """Yields what `str.split("\\n")` would, for any line ends, and None for an over-long line.

    So the last line is empty unless the text stops short of its final line end.
    """
    start: str | None = ""
    for chunk in _with_unix_line_ends(chunks):
        lines = chunk.split("\n")
        if start is not None:
            start += lines[0]
            if len(start) > limits.MAX_LINE_CHARS:
                start = None
        if len(lines) > 1:
            yield start
            yield from lines[1:-1]
            start = lines[-1]
    # DOS ends a file with Ctrl-Z, and a crash pads it with NULs.
    yield start and start.rstrip("\x1a\0")


def line_too_long() -> str:
    return f"longer than the limit of {limits.MAX_LINE_CHARS:,} characters for a line"


def _with_unix_line_ends(chunks: Iterable[str]) -> Iterator[str]:
    held = ""
    for chunk in chunks:
        text = held + chunk
        # The next chunk may finish this line end. Windows programs that convert twice write \r\r\n.
        held = "\r\r" if text.endswith("\r\r") else "\r" if text.endswith("\r") else ""
        text = text.removesuffix(held).replace("\r\r\n", "\n").replace("\r\n", "\n")
        # Files joined end to end keep their byte-order marks.
        yield text.replace("\r", "\n").replace("\n\ufeff", "\n")
    yield "\n" * len(held)
