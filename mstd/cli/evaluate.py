"""`mstd evaluate`"""

from collections.abc import Mapping
from pathlib import Path

import click
from click.core import ParameterSource

from mstd.batch import Batch
from mstd.cli.options import a_share, detector_options, json_option, reading_options, workers_option
from mstd.cli.terminal import Warnings, note, progress, show, show_json, show_table
from mstd.detector import Detector
from mstd.evaluation.labelled import Evaluation, Mistake, evaluate
from mstd.evaluation.metrics import Counts, area_under
from mstd.evaluation.plots import plot_folder, plot_roc, save_plots
from mstd.evaluation.truth import CLEAN
from mstd.evaluation.votes import VoteEvaluation, evaluate_votes
from mstd.formats import ReadOptions
from mstd.formats.safe import one_line
from mstd.levels import LevelClassifier

_EXCERPT = 300
_NO_ROC = "There is no ROC table: it needs both suspicious and clean messages."
_ONLY_FOR = {"detector": ("language_column", "worst", "threshold", "translator"), "levels": ("density",)}


def _aliases(context: click.Context, parameter: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter("write it as LABEL=MEANING, such as theft=robbery")
    return {label: meaning for label, _, meaning in (pair.rpartition("=") for pair in pairs)}


@click.command("evaluate")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--label-column", metavar="C", help="The column of labels: domains, or yes and no.")
@click.option("--method", type=click.Choice(list(_ONLY_FOR)), default="detector", help="Or the four-level vote.")
@click.option(
    "--density", type=float, callback=a_share, metavar="X", help="The vote's density threshold; 0.06 by default."
)
@click.option("--language-column", metavar="C", help="Group by this column, not by the identified language.")
@click.option(
    "--alias",
    "aliases",
    metavar="LABEL=MEANING",
    multiple=True,
    callback=_aliases,
    help="Take a label for a domain, suspicious or none. May be repeated.",
)
@click.option("--worst", type=click.IntRange(0), default=5, metavar="N", help="Show N errors of each kind, not 5.")
@click.option("--plots", metavar="DIR", help="Draw ROC curves there, and the detector's confusion matrix.")
@json_option
@reading_options
@workers_option
@detector_options
def command(
    files: tuple[str, ...],
    label_column: str | None,
    method: str,
    density: float | None,
    language_column: str | None,
    aliases: dict[str, str],
    worst: int,
    plots: str | None,
    as_json: bool,
    reading: ReadOptions,
    workers: int,
    detector: Detector,
) -> None:
    """Measure precision, recall and F1 on a labelled file, by domain and by language."""
    _refuse_other_flags(method)
    classifier = _classifier(density, detector) if method == "levels" else None
    folder = plot_folder(plots) if plots else None
    evaluation: Evaluation | VoteEvaluation
    with progress("Evaluating") as on_progress:
        if classifier:
            batch = Batch(files, detector, reading, workers, Warnings(), on_progress)
            evaluation = evaluate_votes(batch, classifier, label_column, aliases)
        else:
            evaluation = evaluate(
                files,
                label_column,
                language_column=language_column,
                aliases=aliases,
                worst=worst,
                detector=detector,
                options=reading,
                workers=workers,
                on_problem=Warnings(),
                on_progress=on_progress,
            )
    if folder:
        _plot(evaluation, folder)
    if as_json:
        show_json(evaluation.to_dict())
    elif isinstance(evaluation, VoteEvaluation):
        _show_votes(evaluation)
    else:
        _show(evaluation)


def _refuse_other_flags(method: str) -> None:
    source = click.get_current_context().get_parameter_source
    for other, names in _ONLY_FOR.items():
        for name in names:
            if other != method and source(name) is ParameterSource.COMMANDLINE:
                raise click.UsageError(f"--{name.replace('_', '-')} is only for --method {other}")


def _classifier(density: float | None, detector: Detector) -> LevelClassifier:
    return LevelClassifier(detector=detector) if density is None else LevelClassifier(density, detector=detector)


def _plot(evaluation: Evaluation | VoteEvaluation, folder: Path) -> None:
    if isinstance(evaluation, Evaluation):
        note(f"Wrote {' and '.join(map(str, save_plots(evaluation, folder)))}")
    elif evaluation.best:
        plot_roc(evaluation.roc, folder / "roc.png", evaluation.best, "best density threshold")
        note(f"Wrote {folder / 'roc.png'}")
    else:
        note("warning: no ROC curve was drawn: it needs both suspicious and clean messages")


def _show_votes(evaluation: VoteEvaluation) -> None:
    show(f"{evaluation.summary}.\n")
    measures = ("precision", "recall", "false_positive_rate", "f1")
    rows = [
        [name, c.tp, c.fp, c.fn, c.tn, c.accuracy, c.error, *(_figure(c, measure) for measure in measures)]
        for name, c in evaluation.levels.items()
    ]
    header = ["Level", "TP", "FP", "FN", "TN", "Accuracy", "Error", "Precision", "Recall", "False-positive rate", "F1"]
    show_table(f"The four levels and their vote, with a density over {evaluation.threshold:g}", header, rows)
    if not evaluation.best:
        show(_NO_ROC)
        return
    areas = ", ".join(f"{name} {area_under(table):.3f}" for name, table in evaluation.roc.items())
    show(f"Areas under the ROC curves: {areas}.")
    show(f"Best density threshold: {evaluation.best.threshold:g}, by recall plus specificity.")


def _show(evaluation: Evaluation) -> None:
    show(f"{evaluation.summary}. The 95% confidence intervals are in brackets.\n")
    _show_counts("Flagged or not", "Language", {"all": evaluation.flagged, **evaluation.by_language})
    if evaluation.by_domain:
        _show_counts("By domain", "Domain", evaluation.by_domain)
    if evaluation.by_domain and len(grid := evaluation.by_language_and_domain) > 1:
        rows = [[domain, *(_f1_and_cases(own[domain]) for own in grid.values())] for domain in evaluation.by_domain]
        show_table("F1 by domain and language (messages so labelled)", ["Domain", *grid], rows)
    _show_roc(evaluation)
    if evaluation.worst:
        click.secho("\nWorst errors", bold=True)
    for mistake in evaluation.worst:
        _show_mistake(mistake)


def _show_counts(title: str, subject: str, table: Mapping[str, Counts]) -> None:
    rows = [
        [name, c.total, c.tp, c.fp, c.fn, c.tn, *(_with_interval(c, m) for m in ("precision", "recall", "f1"))]
        for name, c in table.items()
    ]
    show_table(title, [subject, "Rows", "TP", "FP", "FN", "TN", "Precision", "Recall", "F1"], rows)


def _figure(counts: Counts, measure: str) -> str:
    return f"{getattr(counts, measure):.3f}" if counts.interval(measure) else "-"


def _with_interval(counts: Counts, measure: str) -> str:
    interval = counts.interval(measure)
    return _figure(counts, measure) + (f" [{interval[0]:.2f}, {interval[1]:.2f}]" if interval else "")


def _f1_and_cases(counts: Counts) -> str:
    return f"{counts.f1:.3f} ({counts.tp + counts.fn})" if counts.interval("f1") else "-"


def _show_roc(evaluation: Evaluation) -> None:
    if not (best := evaluation.best):
        show(_NO_ROC)
        return
    shown = [point for point in evaluation.roc if point == best or round(100 * point.threshold) % 10 == 0]
    measures = ("recall", "false_positive_rate", "precision", "f1")
    rows = [[f"{point.threshold:.2f}", *(_figure(point.counts, measure) for measure in measures)] for point in shown]
    show_table("ROC", ["Threshold", "Recall", "False-positive rate", "Precision", "F1"], rows)
    show(
        f"Best threshold: {best.threshold:.2f}, by recall plus specificity. Area under the curve: {evaluation.auc:.3f}."
    )


def _show_mistake(mistake: Mistake) -> None:
    words = mistake.words and f"words: {mistake.words}"
    expected, found = (", ".join(domains) or CLEAN for domains in (mistake.expected, mistake.found))
    show(one_line(f"{mistake.kind}: {mistake.place}: labelled {expected}, found {found}, score {mistake.score:.2f}"))
    for text in dict.fromkeys(filter(None, [mistake.text, mistake.translation, words])):
        show("    " + one_line(text[:_EXCERPT]) + ("…" if len(text) > _EXCERPT else ""))
