"""`mstd risk`"""

from dataclasses import asdict, replace
from typing import Any

import click

from mstd.cli.options import Command, json_option, message_text, reading_options
from mstd.cli.terminal import Warnings, note, show, show_json, show_table
from mstd.evaluation.metrics import Counts
from mstd.formats import Problem, ReadOptions, read_labelled, read_messages
from mstd.formats.damage import damage_in
from mstd.formats.safe import one_line
from mstd.risk import RiskAssessor, comparison
from mstd.risk.assessment import WEAK_COVERAGE
from mstd.risk.model import LABELS, Model
from mstd.risk.options import CHOICES, RANGES, Options

_HELP = {
    "weighting": "How a term is weighed.",
    "scale": "Where medium and high begin: 0.4 and 0.7, or 0.5 and 0.8.",
    "matrix": "The weights that turn signals into DCA's outputs.",
    "algorithm": "The dendritic cell algorithm, or its deterministic form.",
    "mature": "The terms that DCA counts as mature.",
    "multiplication": "Count each spam message N times.",
    "clusters": "Sort spam into at most N subjects.",
    "min_count": "Keep only terms that stand in N or more messages.",
    "seed": "The seed of the SVM and of k-means.",
}
_WEIGHTINGS = {"tf": "TF", "gain_ratio": "Gain ratio", "chi2": "Chi²"}

_files_argument = click.argument("files", nargs=-1, required=True, metavar="FILE...")
_label_option = click.option("--label-column", metavar="C", help="The column that says spam or ham.")


def _method_options(function: Command) -> Command:
    for name, explanation in reversed(_HELP.items()):
        kind = click.Choice(CHOICES[name]) if name in CHOICES else click.IntRange(*RANGES[name])
        function = click.option(
            f"--{name.replace('_', '-')}",
            type=kind,
            default=getattr(Options(), name),
            show_default=True,
            metavar=None if name in CHOICES else "N",
            help=explanation,
        )(function)
    return function


@click.group("risk")
def command() -> None:
    """Rate how dangerous an SMS spam message is."""


@command.command()
@click.argument("words", nargs=-1, metavar="[TEXT]")
@click.option("--file", "files", multiple=True, metavar="FILE", help="Rate every message in a file. May be repeated.")
@click.option("--model", metavar="FILE", help="A model from `mstd risk train`, in place of the built-in one.")
@json_option
@reading_options
def assess(
    words: tuple[str, ...], files: tuple[str, ...], model: str | None, as_json: bool, reading: ReadOptions
) -> None:
    """Rate one message, standard input, or the messages in files."""
    if words and files:
        raise click.UsageError("give a message or --file, not both")
    assessor = RiskAssessor.default() if model is None else RiskAssessor.load(model)
    if not files:
        found = assessor.assess(message_text(words, reading.encoding))
        show_json(found.to_dict()) if as_json else show(found.explain())
        return
    warn = Warnings()
    for message in read_messages(files, reading, warn):
        found = assessor.assess(message.text)
        unread = f"only {found.coverage:.0%} of its words could be read" if found.coverage < WEAK_COVERAGE else None
        if doubt := damage_in(message.text) or (None if found.spam else unread):
            warn(Problem(message.file, message.row, f"the verdict is weak: {doubt}", sheet=message.sheet))
        if as_json:
            sheet = {"sheet": message.sheet} if message.sheet else {}
            show_json({"file": message.file, **sheet, "row": message.row, "text": message.text, **found.to_dict()})
        else:
            verdict = f"spam, {found.level} ({found.value:.2f}), {found.response}" if found.spam else "not spam"
            show(one_line(f"{message.place}: {verdict}: {message.text[:160]}"))


@command.command()
@_files_argument
@click.option("-o", "--output", required=True, metavar="MODEL", help="The JSON file to write.")
@_label_option
@click.option("--credit", default="", metavar="TEXT", help="Where the messages are from; kept in the model.")
@click.option("--preprocess/--no-preprocess", default=True, help="Drop stop words and endings (the default), or not.")
@_method_options
@reading_options
def train(
    files: tuple[str, ...], output: str, label_column: str | None, credit: str, reading: ReadOptions, **options: Any
) -> None:
    """Train a model on messages labelled spam or ham."""
    texts, labels = _labelled(files, label_column, reading)
    model = replace(Model.fit(texts, labels, Options(**options)), credit=credit)
    model.save(output, files)
    show(
        f"Trained on {labels.count('spam'):,} spam and {labels.count('ham'):,} ham messages. The subjects of the spam:"
    )
    for name in model.clusters.centres:
        show(f"  {name}")
    note(f"Wrote {output}")


@command.command()
@_files_argument
@_label_option
@json_option
@reading_options
def compare(files: tuple[str, ...], label_column: str | None, as_json: bool, reading: ReadOptions) -> None:
    """Measure every option of the method on messages labelled spam or ham."""
    results = comparison.compare(*_labelled(files, label_column, reading))
    if as_json:
        show_json([_record(options, counts) for options, counts in results.items()])
        return
    show(f"The percentage of spam rated high or medium, and in brackets that of ham, over {comparison.FOLDS} folds.")
    show("The cell rates every message, with no SVM before it. Raw is without pre-processing.\n")
    header = ["", *(_WEIGHTINGS[column.weighting] + ", raw" * (not column.preprocess) for column in comparison.COLUMNS)]
    for title, rows in comparison.tables():
        show_table(title, header, [[name, *(_cell(results[each]) for each in row)] for name, row in rows.items()])


def _labelled(files: tuple[str, ...], label_column: str | None, reading: ReadOptions) -> tuple[list[str], list[str]]:
    messages = list(read_labelled(files, label_column, reading, Warnings(), choices=LABELS))
    return [message.text for message in messages], [message.labels[0] for message in messages]


def _cell(counts: Counts) -> str:
    return f"{100 * counts.recall:.1f} ({100 * counts.false_positive_rate:.1f})"


def _record(options: Options, counts: Counts) -> dict[str, Any]:
    varied = (*CHOICES, "preprocess", "multiplication")
    return {name: value for name, value in asdict(options).items() if name in varied} | counts.to_dict()
