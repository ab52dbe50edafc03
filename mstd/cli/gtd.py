"""`mstd gtd`"""

import click

from mstd.cli.options import detector_options, encoding_option, json_option, workers_option
from mstd.cli.terminal import Warnings, progress, show, show_json, show_table
from mstd.detector import Detector
from mstd.evaluation.gtd import GTD_MEASURES, PUBLISHED_ANY_WORD, GtdCounts, GtdResult, evaluate_gtd


@click.command("gtd")
@click.argument("file")
@click.option("--rows", type=click.IntRange(1), metavar="N", help="Score only the first N rows that have a summary.")
@json_option
@encoding_option
@workers_option
@detector_options
def command(file: str, rows: int | None, as_json: bool, encoding: str | None, workers: int, detector: Detector) -> None:
    """Measure recall on your copy of the Global Terrorism Database (xlsx or CSV), from its summaries alone."""
    with progress("Scoring") as on_progress:
        result = evaluate_gtd(
            file,
            rows=rows,
            encoding=encoding,
            detector=detector,
            workers=workers,
            on_problem=Warnings(),
            on_progress=on_progress,
        )
    if as_json:
        show_json(result.to_dict())
    else:
        _show(result)


def _show(result: GtdResult) -> None:
    read = f"{result.rows:,} rows: {result.overall.scored:,} scored, {result.without_summary:,} without a summary"
    show("; ".join([read, *result.summary.gaps()]) + "\n")
    rows = [_row(name, counts) for name, counts in [("All", result.overall), *result.by_attack_type.items()]]
    show_table("", ["Attack type", "scored", *GTD_MEASURES], rows)
    show(f"any_word   holds any word of the paper's table; published as {PUBLISHED_ANY_WORD:.3%} of 2,000 rows")
    show("flagged    is suspicious by our rules")
    show("terrorism  has terrorism among its domains\n")
    show("GTD holds only attacks, so this measures recall and says nothing of false alarms.")


def _row(name: str, counts: GtdCounts) -> list[str]:
    shares = counts.to_dict()
    return [name, f"{counts.scored:,}", *(f"{shares[measure]:.3%}" for measure in GTD_MEASURES)]
