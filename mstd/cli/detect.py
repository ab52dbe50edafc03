"""`mstd detect`"""

import os
import sys
from collections.abc import Mapping

import click

from mstd.batch import Scanned
from mstd.cli.failures import FLAGGED
from mstd.cli.options import check_option, detector_options, encoding_option, json_option, message_text
from mstd.cli.terminal import show_json
from mstd.detector import Detector
from mstd.formats import Message
from mstd.formats.damage import damage_in
from mstd.formats.findings import language_name, marked_pieces, unread_language, words_of
from mstd.formats.safe import printable

_LABEL_WIDTH = 10


@click.command("detect")
@click.argument("words", nargs=-1, metavar="[TEXT]")
@json_option
@check_option
@encoding_option
@detector_options
def command(words: tuple[str, ...], as_json: bool, check: bool, encoding: str | None, detector: Detector) -> None:
    """Check TEXT, or standard input, as one message. For a file of messages, use mstd scan."""
    text = message_text(words, encoding)
    scanned = Scanned(Message(text, "-", 1), detector.detect(text), damage_in(text))
    if as_json:
        show_json(scanned.verdict())
    else:
        _show(scanned, detector.titles)
    if check and scanned.suspicious:
        sys.exit(FLAGGED)


def _show(scanned: Scanned, titles: Mapping[str, str]) -> None:
    detection = scanned.detection
    colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    pieces = marked_pieces(printable(detection.text), words_of(detection.to_dict()))
    _, _, reasons = detection.explain().partition("\n")  # Its first line is the verdict again.
    lines = {
        "Verdict": _verdict(scanned, titles),
        "Message": "".join(_marked(piece, mark, colour) for piece, mark in pieces),
        "Language": language_name(detection.language if detection.readable else unread_language(detection.language)),
        "English": printable(detection.translation) if detection.translation != detection.text else "",
        "Why": printable(reasons) if detection.matches else "",
    }
    for label, text in lines.items():
        if text:
            indented = text.replace("\n", "\n" + " " * _LABEL_WIDTH)
            click.echo(click.style(label.ljust(_LABEL_WIDTH), dim=True) + indented, color=colour)


def _verdict(scanned: Scanned, titles: Mapping[str, str]) -> str:
    detection = scanned.detection
    if detection.suspicious:
        domains = ", ".join(f"{titles[domain]} {score:.2f}" for domain, score in detection.domains.items())
        return click.style("suspicious", fg="red", bold=True) + printable(f": {domains} ({detection.stance})")
    if scanned.warning:
        return click.style("not checked", fg="yellow", bold=True) + f": {scanned.warning}"
    return click.style("not suspicious", fg="green", bold=True) + f" (score {detection.score:.2f})"


def _marked(piece: str, mark: str | None, colour: bool) -> str:
    if mark is None:
        return piece
    if not colour:
        return f"[{piece}]"
    return click.style(piece, underline=True) if mark == "context" else click.style(piece, reverse=True, bold=True)
