"""The flags and arguments that commands share."""

import functools
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args

import click

import mstd
from mstd.cli.terminal import note
from mstd.formats import limits
from mstd.formats.damage import damage_in
from mstd.formats.decoding import codec_for, decode_stream
from mstd.formats.messages import Format, ReadOptions

Command = Callable[..., Any]

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
check_option = click.option("--check", is_flag=True, help="Exit with status 1 if anything is flagged.")
workers_option = click.option(
    "--workers", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N processes. The order is kept."
)


def _an_encoding(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
    if value is not None and not codec_for(value):
        raise click.BadParameter(f"{value!r} is unknown; try utf-8, utf-16 or windows-1256")
    return value


encoding_option = click.option(
    "--encoding", metavar="NAME", callback=_an_encoding, help="The input's encoding, such as windows-1256."
)


def detector_options(command: Command) -> Command:
    """Adds --rules, --dictionaries, --translator and --threshold, and passes the command a `detector`."""

    @click.option("--rules", type=_FOLDER, metavar="DIR", help="Your rule files, laid over the built-in ones.")
    @click.option("--dictionaries", type=_FOLDER, metavar="DIR", help="Your words, laid over the built-in ones.")
    @click.option(
        "--translator",
        type=click.Choice(["dictionary", "argos"]),
        default="dictionary",
        help="The built-in dictionaries (the default), or installed Argos models.",
    )
    @click.option(
        "--threshold", type=float, default=0.5, callback=_a_score, help="The score that flags; 0.5 by default."
    )
    @functools.wraps(command)
    def with_detector(
        *args: Any, rules: Path | None, dictionaries: Path | None, translator: str, threshold: float, **others: Any
    ) -> Any:
        detector = mstd.Detector(rules=rules, dictionaries=dictionaries, translator=translator, threshold=threshold)
        return command(*args, detector=detector, **others)

    return with_detector


def _a_score(context: click.Context, parameter: click.Parameter, value: float) -> float:
    if not 0 < value <= 1:
        raise click.BadParameter(f"{value} is not above 0 and at most 1")
    return value


def a_share(context: click.Context, parameter: click.Parameter, value: float | None) -> float | None:
    """click's own range lets "nan" through."""
    if value is not None and not 0 <= value <= 1:
        raise click.BadParameter(f"{value} is not from 0 to 1")
    return value


def reading_options(command: Command) -> Command:
    """Adds --column, --encoding and --format, and passes the command `reading`, a `ReadOptions`."""

    @click.option("--column", metavar="C", help="The column of text, by name or number, where it is not obvious.")
    @encoding_option
    @click.option("--format", "form", type=click.Choice(get_args(Format)), help="The format, where it is not obvious.")
    @functools.wraps(command)
    def with_reading(*args: Any, column: str | None, encoding: str | None, form: Format | None, **others: Any) -> Any:
        return command(*args, reading=ReadOptions(column=column, encoding=encoding, format=form), **others)

    return with_reading


def message_text(words: tuple[str, ...], encoding: str | None = None) -> str:
    """The message that was typed as arguments, or else the one on standard input."""
    if words and words != ("-",):
        text = " ".join(map(_as_typed, words))
        if os.path.isfile(words[0]) and all(map(os.path.isfile, words)):  # noqa: PTH113 (Path raises on a long text)
            note(f"warning: only the name {words[0]} was read, not the file; to read files, see --help")
    elif not words and sys.stdin.isatty():
        raise click.UsageError("give a message, or pipe one in", click.get_current_context())
    else:
        text = _standard_input(encoding)
    if damage := damage_in(text):
        note(f"warning: the message cannot be judged, because {damage}")
    return text


def _as_typed(argument: str) -> str:
    """Under an ASCII locale, Python hands over the bytes of UTF-8 undecoded."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return os.fsencode(argument).decode(errors="replace")
    return argument


def _standard_input(encoding: str | None) -> str:
    most = 4 * limits.MAX_CELL_CHARS + 8  # No encoding takes more than four bytes a character.
    data = sys.stdin.buffer.read(most + 1)
    if len(data) > most:
        raise mstd.InputTooLarge("standard input is too long for one message; for a file of messages, use mstd scan")
    chunks = decode_stream(
        [data], encoding and codec_for(encoding), lambda cause: note(f"warning: standard input: {cause}")
    )
    return "".join(chunks).rstrip("\r\n")
