"""The report for an e-crime department, made from stored decisions."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from functools import lru_cache
from itertools import accumulate
from typing import Any

from mstd.evaluation.metrics import share, wilson_interval
from mstd.formats.findings import Finding, word_list
from mstd.formats.report import Cell, Report, Section
from mstd.moderation.associations import AssociationRule, basket_of, top_rules
from mstd.moderation.records import Decision, Status, marks

TITLE = "Report for the e-crime department"

Profile = tuple[Status, dict[str, Any]]
_ALL = "All domains"
_STATUS = "Moderation status"


def fill(report: Report, decisions: Iterable[Decision], profile_of: Callable[[str], Profile]) -> None:
    """An overturned decision counts towards precision, and nothing else of it is shown: its sender was cleared."""
    verdicts: defaultdict[str, Counter[str | None]] = defaultdict(Counter, {_ALL: Counter()})
    baskets = []
    conversations: list[list[Cell]] = []

    @lru_cache(maxsize=10_000)
    def details_of(user: str) -> dict[str, str]:
        status, details = profile_of(user)
        return {_STATUS: status} | {name: str(value) for name, value in details.items() if name != _STATUS}

    for decision in decisions:
        if not decision.domains:
            if decision.verdict != "overturned":
                report.add_unchecked(f"decision {decision.id}", decision.reason, decision.text)
            continue
        for name in (_ALL, report.domain_title(next(iter(decision.domains)))):
            verdicts[name][decision.verdict] += 1
        if decision.verdict == "overturned":
            continue
        baskets.append(basket_of(decision))
        if decision.ground == "conversation":
            report.add(_conversation(decision))
            conversations.extend(_conversation_rows(decision, details_of))
        else:
            report.add(_message(decision, details_of(decision.sender)))

    overall = verdicts[_ALL]
    precision, _ = _precision(overall)
    report.totals["Confirmed"] = overall["confirmed"]
    report.totals["Awaiting review"] = overall[None]
    report.totals["Overturned, left out"] = overall["overturned"]
    report.totals["Precision"] = "unknown" if precision is None else precision
    if conversations:
        header = ("Decision", "Date", "User", "Text", "Translation", "Words", "User's details")
        report.sections.append(Section("Conversations", header, conversations))
    header_of_precision = ("Domain", "Confirmed", "Overturned", "Awaiting review", "Precision", "95% interval")
    rows = [(name, n["confirmed"], n["overturned"], n[None], *_precision(n)) for name, n in verdicts.items()]
    report.sections.append(Section("Precision", header_of_precision, rows))
    report.sections.append(rules_table(top_rules(baskets), report.domain_title))


def rules_table(rules: Iterable[AssociationRule], title_of: Callable[[str], str]) -> Section:
    rows = [(" + ".join(r.words), title_of(r.domain), r.count, r.support, r.confidence, r.lift) for r in rules]
    return Section("Association rules", ("Words", "Domain", "Messages", "Support", "Confidence", "Lift"), rows)


def timestamp(time: datetime) -> str:
    return f"{time:%Y-%m-%d %H:%M:%S} UTC"


def history(decision: Decision) -> str:
    """Who decided what, and when."""
    steps = (f"{r.verdict}{f' by {r.reviewer}' if r.reviewer else ''}, {timestamp(r.time)}" for r in decision.reviews)
    return "; ".join(steps) or "not reviewed"


def _precision(verdicts: Counter[str | None]) -> tuple[Cell, Cell]:
    right, judged = verdicts["confirmed"], verdicts["confirmed"] + verdicts["overturned"]
    if (interval := wilson_interval(right, judged)) is None:
        return None, None
    return share(right, judged), f"{interval[0]:.2f} to {interval[1]:.2f}"


def _common(decision: Decision) -> dict[str, Any]:
    return {"date": timestamp(decision.time), "place": f"decision {decision.id}"}


def _message(decision: Decision, user_details: dict[str, str]) -> Finding:
    details = {"To": decision.recipient, "Action": decision.action, "Review": history(decision)}
    found = decision.detection.to_dict()
    return Finding.of(
        decision.text, found, user=decision.sender, details=details, user_details=user_details, **_common(decision)
    )


def _conversation(decision: Decision) -> Finding:
    """It has no user and no stance, since it counts against neither of the two."""
    evidence = decision.evidence
    offsets = accumulate((len(excerpt.text) + 1 for excerpt in evidence), initial=0)
    between = f"{decision.sender}, {decision.recipient}"
    return Finding(
        text="\n".join(excerpt.text for excerpt in evidence),
        translation="\n".join(excerpt.translation for excerpt in evidence),
        language=decision.detection.language,
        domains=tuple(decision.domains),
        stance=None,
        score=max(decision.domains.values()),
        words=tuple(
            word for excerpt, offset in zip(evidence, offsets, strict=False) for word in marks(excerpt, offset)
        ),
        details={"Conversation": between, "Action": decision.action, "Review": history(decision)},
        **_common(decision),
    )


def _conversation_rows(decision: Decision, details_of: Callable[[str], dict[str, str]]) -> Iterator[list[Cell]]:
    for each in decision.evidence:
        details = "; ".join(f"{name}: {value}" for name, value in details_of(each.sender).items())
        words = word_list(marks(each))
        yield [decision.id, timestamp(each.time), each.sender, each.text, each.translation, words, details]
