"""`mstd scan`"""

import sys
from dataclasses import replace

import click

from mstd.cli.failures import FLAGGED
from mstd.cli.options import check_option, detector_options, reading_options, workers_option
from mstd.cli.terminal import Warnings, note, progress
from mstd.detector import Detector
from mstd.formats import ReadOptions
from mstd.scanning import scan_to


@click.command("scan")
@click.argument("files", nargs=-1, metavar="FILE...")
@click.option("-o", "--output", metavar="OUT", help="Write a .jsonl, .csv, .xlsx or .html file.")
@reading_options
@click.option("--user-column", metavar="C", help="The column of senders, where it is not obvious.")
@click.option("--keep", metavar="C", multiple=True, help="Bring this column along. May be repeated.")
@click.option("--only-flagged", is_flag=True, help="Leave the other messages out of JSON Lines and CSV.")
@workers_option
@check_option
@detector_options
def command(
    files: tuple[str, ...],
    output: str | None,
    reading: ReadOptions,
    user_column: str | None,
    keep: tuple[str, ...],
    only_flagged: bool,
    workers: int,
    check: bool,
    detector: Detector,
) -> None:
    """Check every message in files, folders or standard input (-).

    Reads plain text, CSV, TSV, JSON, JSON Lines, xlsx, WhatsApp chats and mail (.eml, mbox, Maildir). Prints JSON
    Lines, one object a message.
    """
    if not files and sys.stdin.isatty():
        raise click.UsageError("name a file or a folder, or pipe messages in")
    with progress("Scanning", wanted=output is not None or not sys.stdout.isatty()) as on_progress:
        summary = scan_to(
            files or "-",
            sys.stdout.buffer if output in (None, "-") else output,
            detector=detector,
            options=replace(reading, user_column=user_column, keep=keep),
            workers=workers,
            only_flagged=only_flagged,
            on_problem=Warnings(),
            on_progress=on_progress,
        )
    sys.stdout.flush()
    note(f"{summary}." + (f" Wrote {output}" if output not in (None, "-") else ""))
    if check and summary.flagged:
        sys.exit(FLAGGED)
