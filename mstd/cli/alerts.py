"""`mstd alerts`"""

import os
import sys
from collections.abc import Iterator, Mapping
from io import BytesIO
from itertools import chain
from pathlib import Path

import click

from mstd.alerts import AlertFilter
from mstd.alerts.comparison import FOLDS, compare_methods
from mstd.alerts.hybrid import METHODS
from mstd.alerts.letters import labelled_letters, read_letters
from mstd.alerts.model import ALERT, INFORMATIVE, LABELS
from mstd.alerts.sorting import ALREADY_THERE, NOT_ARABIC, UNREAD, sort_mail
from mstd.cli.options import Command, a_share, json_option, message_text, reading_options
from mstd.cli.terminal import Warnings, note, show, show_json, show_table
from mstd.evaluation.metrics import Counts
from mstd.formats import Message, Problem, ReadOptions, UnreadableFile, limits
from mstd.formats.mail import UnreadableMail, parse_mail
from mstd.formats.mail_boxes import is_maildir
from mstd.formats.mail_headers import with_header
from mstd.formats.messages import OnProblem
from mstd.formats.output import UnwritableFile, is_an_input
from mstd.formats.safe import one_line

HEADER = "X-MSTD-Alert"
_EXCERPT = 70

model_option = click.option("--model", metavar="FILE", help="A model from `mstd alerts train`, not the built-in one.")


def filter_options(command: Command) -> Command:
    method = click.option("--method", type=click.Choice(METHODS), help="Not the model's own, which is the hybrid.")
    return model_option(method(command))


def _filter(model: str | None, method: str | None = None) -> AlertFilter:
    return AlertFilter.default(method or "hybrid") if model is None else AlertFilter.load(model, method)


@click.group("alerts")
def command() -> None:
    """Tell Arabic alert e-mails, which threaten or warn of violence, from informative ones."""


@command.command()
@click.argument("inputs", nargs=-1, metavar="FILE...")
@click.option("--text", "texts", metavar="TEXT", multiple=True, help="Classify this text. May be repeated.")
@click.option("--explain", is_flag=True, help="Show the reasons and the crime domains.")
@click.option("--header", is_flag=True, help=f"Copy one mail to standard output, with an {HEADER} header.")
@json_option
@filter_options
@reading_options
def classify(
    inputs: tuple[str, ...],
    texts: tuple[str, ...],
    explain: bool,
    header: bool,
    as_json: bool,
    model: str | None,
    method: str | None,
    reading: ReadOptions,
) -> None:
    """Label each mail in .eml files, mbox files, Maildirs, tables or standard input, or a text in quotes."""
    if not (inputs or texts) and sys.stdin.isatty():
        raise click.UsageError("name a file or a folder, give a text, or pipe a mail in")
    if header and (texts or explain or as_json or len(inputs) > 1):
        raise click.UsageError("--header takes one mail, and none of --text, --explain and --json")
    alert_filter, warn = _filter(model, method), Warnings()
    if header:
        _pass_through(inputs[0] if inputs else "-", alert_filter)
        return
    if inputs and all(map(_is_text, inputs)):
        texts, inputs = (*texts, " ".join(inputs)), ()
    typed = [Message(message_text((text,)), "", row) for row, text in enumerate(texts, 1)]
    for mail in chain(typed, _read_all(inputs or (() if texts else ("-",)), reading, warn)):
        decision = alert_filter.decide(mail.text)
        if not decision.readable:
            warn(Problem(mail.file or "the text", mail.row if mail.file else None, NOT_ARABIC))
        reasons = {"explanation": alert_filter.explain(mail.text)} if explain else {}
        if as_json:
            place = {"file": mail.file or None, "row": mail.row, "subject": mail.subject}
            names = ("label", "probability", "rule", "readable")
            show_json(place | {name: getattr(decision, name) for name in names} | reasons)
            continue
        cells = (f"{decision.label:11}", f"{decision.probability:.2f}", mail.file and mail.place, _title(mail))
        show(one_line("  ".join(filter(None, cells))))
        for line in reasons.get("explanation", "").splitlines()[1:]:
            show(f"    {line}")


def _is_text(argument: str) -> bool:
    """A mistyped file name must be an error, not a verdict: so a text has a word that is not ASCII, and no suffix."""
    suffix = argument.rpartition(".")[2]
    if argument.isascii() or ("." in argument and suffix.isascii() and suffix.isalpha()):
        return False
    return not os.path.lexists(argument) and (" " in argument or "/" not in argument)


def _title(mail: Message) -> str:
    title = mail.subject or mail.text
    return title[:_EXCERPT] + ("…" if len(title) > _EXCERPT else "")


def _read_all(names: tuple[str, ...], reading: ReadOptions, warn: OnProblem) -> Iterator[Message]:
    """A file that cannot be read does not hide the alerts in those after it."""
    failures = []
    for name in names:
        try:
            yield from read_letters(name, reading, warn)
        except UnreadableFile as error:
            failures.append(error)
    for failure in failures[:-1]:
        note(f"mstd: {failure}")
    if failures:
        raise failures[-1]


def _pass_through(name: str, alert_filter: AlertFilter) -> None:
    """A mail that cannot be read is passed on too, and marked: a delivery pipe must lose nothing."""
    with click.open_file(name, "rb") as stream:
        raw = stream.read(limits.MAX_MAIL_BYTES + 1)
        try:
            decision = alert_filter.decide(parse_mail(raw).text)
            value = f"{decision.label}; probability={decision.probability:.2f}"
            value += "" if decision.readable else "; readable=no"
        except UnreadableMail as error:
            note(f"warning: {Problem(name, None, str(error))}")
            value = "unreadable"
        sys.stdout.buffer.writelines(with_header(chain(BytesIO(raw + stream.readline()), stream), HEADER, value))


@command.command()
@click.argument("inputs", nargs=-1, required=True, metavar="TABLE... | ALERT_FOLDER INFORMATIVE_FOLDER")
@click.option("-o", "--output", metavar="FILE", help="Save the model, trained on every text, as JSON.")
@click.option("--label-column", metavar="C", help="The column of labels, where it is not obvious.")
@click.option("--method", type=click.Choice(METHODS), default="hybrid", help="The saved model's; hybrid by default.")
@click.option("--rat", callback=a_share, default=0.9, metavar="X", help="A rule over this accuracy decides; 0.9.")
@click.option("--d", callback=a_share, default=0.75, metavar="X", help="A Graham score over this is an alert; 0.75.")
@click.option("--cross-validate", is_flag=True, help="Hold out each fifth in turn.")
@json_option
@reading_options
def train(
    inputs: tuple[str, ...],
    output: str | None,
    label_column: str | None,
    method: str,
    rat: float,
    d: float,
    cross_validate: bool,
    as_json: bool,
    reading: ReadOptions,
) -> None:
    """Train on tables labelled alert and informative, or on two folders, and compare the three methods."""
    if output and Path(output).exists() and is_an_input(Path(output).stat(), inputs):
        raise UnwritableFile(f"{output}: is also an input, and will not be overwritten")
    examples = list(labelled_letters(inputs, label_column, reading, Warnings()))
    texts, labels = [text for text, _ in examples], [label for _, label in examples]
    trained = AlertFilter(method, rat=rat, d=d).fit(texts, labels)
    figures = compare_methods(examples, rat, d, cross_validate)
    if output:
        trained.save(output)
    if as_json:
        methods = {m: c.to_dict() | {"balanced_accuracy": c.balanced_accuracy} for m, c in figures.items()}
        show_json({**{label: labels.count(label) for label in LABELS}, "methods": methods})
    elif figures:
        _show_figures(figures, "Each fifth held out in turn" if cross_validate else "A held-out fifth")
    if not figures:
        note(f"warning: the methods were not compared, which needs {FOLDS} different texts of each class")
    saved = f"Wrote {output}" if output else "Add -o FILE to save the model."
    note(f"Trained on {labels.count(ALERT):,} alert and {labels.count(INFORMATIVE):,} informative texts. {saved}")


def _show_figures(figures: Mapping[str, Counts], title: str) -> None:
    rows = [[name, c.accuracy, c.balanced_accuracy, c.precision, c.recall, c.f1] for name, c in figures.items()]
    header = ["Method", "Accuracy", "Balanced accuracy", "Precision", "Recall", "F1"]
    counts = figures["hybrid"]
    show_table(f"{title}: {counts.total:,} texts, {counts.tp + counts.fn:,} of them alerts", header, rows)


@command.command()
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE... FOLDER")
@click.option("-o", "--output", metavar="FOLDER", help="The folder, if it is not the last argument.")
@filter_options
def sort(sources: tuple[str, ...], output: str | None, model: str | None, method: str | None) -> None:
    """Copy mail into the Maildirs FOLDER/alert and FOLDER/informative. A mail is never copied twice."""
    if output is None:
        *names, output = sources
        sources = tuple(names)
    if not sources or Path(output).is_file() or is_maildir(Path(output)):
        raise click.UsageError("name the mail to sort, and last a folder of its own for the two Maildirs")
    tally = sort_mail(sources, Path(output), _filter(model, method), Warnings())
    show(
        f"Copied {tally[ALERT]:,} to alert and {tally[INFORMATIVE]:,} to informative; "
        f"{tally[ALREADY_THERE]:,} already there, {tally[UNREAD]:,} not read."
    )


@command.command()
@model_option
def rules(model: str | None) -> None:
    """Print the tree's if-then rules, each with its accuracy."""
    for rule in _filter(model).rules():
        show(one_line(rule))
