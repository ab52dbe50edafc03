"""`mstd review`: the admin's side of a moderation database."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from datetime import date, datetime
from typing import Any, get_args

import click

from mstd.cli.options import Command, a_share, json_option
from mstd.cli.terminal import note, show, show_json, show_table
from mstd.formats.findings import marked_pieces
from mstd.formats.safe import one_line
from mstd.moderation import Decision, Excerpt, Moderator
from mstd.moderation.database import Database
from mstd.moderation.records import Action, Ground, marks
from mstd.moderation.report import history, rules_table, timestamp
from mstd.moderation.selection import VerdictFilter
from mstd.moderation.store import Store

_LONGEST_IN_A_LIST = 100


class _ListsByDefault(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0] in self.commands and (len(args) == 1 or args[1] not in self.commands):
            raise click.UsageError(f"name the database first: mstd review DB {args[0]}", ctx)
        if args and not any(arg in ctx.help_option_names for arg in args[:2]) and "".join(args[1:2])[:1] in ("", "-"):
            args = [args[0], "list", *args[1:]]
        return super().parse_args(ctx, args)


def _a_file(context: click.Context, parameter: click.Parameter, value: str) -> str:
    if not value:
        raise click.BadParameter("it is empty")
    return value


@click.group("review", cls=_ListsByDefault)
@click.argument("database", metavar="DB", callback=_a_file)
@click.pass_context
def command(context: click.Context, database: str) -> None:
    """Work through the moderation database DB. With no command, list the queue."""
    context.obj = database


@contextmanager
def _existing_store(context: click.Context) -> Iterator[Store]:
    """Never makes a file out of a mistyped name."""
    with closing(Database(context.obj, create=False)) as database, database.transaction() as connection:
        yield Store(connection)


def _moderator() -> Moderator:
    """Goes by the application's own policy."""
    context = click.get_current_context()
    with _existing_store(context) as store:
        policy = store.policy()
    return context.with_resource(Moderator(context.obj, policy=policy))


def _a_name(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
    if value is not None and (not value or one_line(value) != value):
        raise click.BadParameter("it is empty, or not plain text")
    return value


def _a_day(context: click.Context, parameter: click.Parameter, value: datetime | None) -> date | None:
    return value and value.date()


def _a_domain(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
    """A mistyped domain must not pass for an empty queue."""
    if value is None:
        return None
    with _existing_store(context) as store:
        known = store.titles()
    if known and value not in known:
        raise click.BadParameter(f"{value!r} is not one of {', '.join(known)}")
    return value


def _filters(function: Command) -> Command:
    day: dict[str, Any] = {"type": click.DateTime(["%Y-%m-%d"]), "metavar": "YYYY-MM-DD", "callback": _a_day}
    for option in (
        click.option("--until", help="Up to and including this day (UTC).", **day),
        click.option("--since", help="From this day on (UTC).", **day),
        click.option("--domain", metavar="ID", callback=_a_domain, help="Only this domain, such as murder."),
        click.option("--sender", metavar="USER", callback=_a_name, help="Only this sender."),
    ):
        function = option(function)
    return function


_ids = click.argument("ids", metavar="ID...", type=int, nargs=-1, required=True)
_reviewer = click.option("--reviewer", metavar="NAME", callback=_a_name, help="Who decides, for the record.")
_user = click.argument("user", callback=_a_name)


@command.command("list")
@_filters
@click.option("--recipient", metavar="USER", callback=_a_name, help="Only this recipient or group.")
@click.option("--action", type=click.Choice(get_args(Action)))
@click.option("--ground", type=click.Choice(get_args(Ground)))
@click.option("--verdict", type=click.Choice(get_args(VerdictFilter)), help="By default, pending.")
@click.option("--all", "everything", is_flag=True, help="Reviewed decisions and clean messages too.")
@click.option("--limit", type=click.IntRange(1, 10**9), metavar="N", help="Only the latest N.")
@json_option
def list_queue(everything: bool, verdict: VerdictFilter | None, as_json: bool, **filters: Any) -> None:
    """List the decisions that await a reviewer, oldest first."""
    outside_queue = everything or filters["action"] == "deliver" or filters["ground"] == "clean"
    decisions = _moderator().decisions(verdict=verdict or (None if outside_queue else "pending"), **filters)
    if as_json:
        for decision in decisions:
            show_json(decision.to_dict())
    elif decisions:
        header = ("Id", "Time (UTC)", "From", "To", "Action", "Ground", "Domain", "Verdict", "Message")
        show_table("", header, map(_row, decisions))
    else:
        note("No decisions to list.")


@command.command("show")
@_ids
@json_option
def show_decisions(ids: tuple[int, ...], as_json: bool) -> None:
    """Show decisions in full: messages, translation, reasons and reviews."""
    moderator = _moderator()
    for decision in [moderator.decision(number) for number in ids]:
        if as_json:
            show_json(decision.to_dict())
        else:
            show("".join(f"{label:<10}{one_line(text)}\n" for label, text in _in_full(moderator, decision)))


@command.command()
@_ids
@_reviewer
def confirm(ids: tuple[int, ...], reviewer: str | None) -> None:
    """Record that decisions were right."""
    _judge(Moderator.confirm, ids, reviewer)


@command.command()
@_ids
@_reviewer
def overturn(ids: tuple[int, ...], reviewer: str | None) -> None:
    """Record that decisions were wrong, and take their strikes back."""
    _judge(Moderator.overturn, ids, reviewer)


@command.command()
@click.argument("out", required=False)
@click.option("-o", "--output", metavar="OUT", help="The same as OUT.")
@_filters
@click.option("--confirmed-only", is_flag=True, help="Leave out what no reviewer has confirmed.")
def report(out: str | None, output: str | None, **filters: Any) -> None:
    """Write the report for an e-crime department to OUT, .xlsx or .html."""
    path = out or output
    if not path or (out and output):
        raise click.UsageError("name one file to write, ending in .xlsx or .html")
    _moderator().report(path, **filters)
    note(f"Wrote {path}")


@command.command()
@click.option("-k", "--top", type=click.IntRange(1), default=10, metavar="K", help="How many rules; 10 by default.")
@click.option("--min-confidence", type=float, default=0.5, callback=a_share, help="0.5 by default.")
@click.option("--max-words", type=click.IntRange(1, 4), default=2, help="Words in a rule; 2 by default.")
@json_option
def rules(top: int, min_confidence: float, max_words: int, as_json: bool) -> None:
    """Mine the top K association rules, from words to a domain."""
    found = _moderator().rules(top, min_confidence=min_confidence, max_words=max_words)
    if as_json:
        for rule in found:
            show_json(asdict(rule))
    elif found:
        show_table(*rules_table(found, str))
    else:
        note("No rules were found.")


@command.command()
@_user
def status(user: str) -> None:
    """Print whether USER is clear, suspicious or blocked."""
    show(_moderator().status(user))


@command.command()
@_user
def forget(user: str) -> None:
    """Erase USER's details, messages and strikes for good."""
    _moderator().forget(user)
    note(f"Nothing is stored under {user} now.")


@command.command()
def purge() -> None:
    """Erase all that has outlived the window or the retention period."""
    _moderator().purge()
    note("Nothing that has expired is stored now.")


def _marked(excerpt: Excerpt) -> str:
    return "".join(f"[{piece}]" if mark else piece for piece, mark in marked_pieces(excerpt.text, marks(excerpt)))


def _row(decision: Decision) -> list[object]:
    text = " / ".join(map(_marked, decision.evidence))
    return [
        decision.id,
        f"{decision.time:%Y-%m-%d %H:%M}",
        decision.sender,
        decision.recipient,
        decision.action,
        decision.ground,
        ", ".join(decision.domains),
        decision.verdict or "",
        text if len(text) <= _LONGEST_IN_A_LIST else f"{text[: _LONGEST_IN_A_LIST - 1]}…",
    ]


def _in_full(moderator: Moderator, decision: Decision) -> Iterable[tuple[str, str]]:
    details = "".join(f", {name}: {value}" for name, value in moderator.details(decision.sender).items())
    yield "Decision", f"{decision.id}: {decision.action}, {timestamp(decision.time)}"
    yield "From", f"{decision.sender} ({moderator.status(decision.sender)}){details}"
    yield "To", decision.recipient
    yield "Reason", decision.reason
    for excerpt in decision.evidence:
        yield "Message", (f"{excerpt.sender}: " if decision.ground == "conversation" else "") + _marked(excerpt)
        if excerpt.translation != excerpt.text:
            yield "English", excerpt.translation
    if decision.detection.suspicious:
        for number, line in enumerate(decision.detection.explain().splitlines()):
            yield "" if number else "Why", line
    yield "Review", history(decision)


def _judge(record: Callable[[Moderator, int, str | None], Decision], ids: Iterable[int], reviewer: str | None) -> None:
    moderator = _moderator()
    for decision in [moderator.decision(number) for number in ids]:  # One wrong id, and none is changed.
        verdict, sender = record(moderator, decision.id, reviewer).verdict, decision.sender
        show(one_line(f"Decision {decision.id} is {verdict}; {sender} is {moderator.status(sender)}."))
