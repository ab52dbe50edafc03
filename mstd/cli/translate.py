"""`mstd translate`"""

import click

from mstd.cli.options import detector_options, encoding_option, json_option, message_text
from mstd.cli.terminal import note, show, show_json
from mstd.detector import Detector
from mstd.formats.findings import cannot_translate


@click.command("translate")
@click.argument("words", nargs=-1, metavar="[TEXT]")
@json_option
@encoding_option
@detector_options
def command(words: tuple[str, ...], as_json: bool, encoding: str | None, detector: Detector) -> None:
    """Translate TEXT, or standard input, to English."""
    detection = detector.detect(message_text(words, encoding))
    if not detection.readable:
        note(f"warning: the {cannot_translate(detection.language)}")
    if as_json:
        show_json({name: getattr(detection, name) for name in ("text", "language", "translation", "coverage")})
    else:
        show(detection.translation)
