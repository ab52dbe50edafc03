"""The decision: by the tree, by Graham's filter, or by both."""

from collections.abc import Mapping
from dataclasses import dataclass

from mstd.alerts.features import Features
from mstd.alerts.graham import combine, strongest
from mstd.alerts.model import Model, label_of
from mstd.alerts.tree import Rule

METHODS = ("tree", "graham", "hybrid")


@dataclass(frozen=True, slots=True)
class Decision:
    """The verdict on one text. Read-only, and made by the library alone."""

    label: str  # "alert" or "informative"
    probability: float  # of an alert, by the rule or the tokens that decided, with the two classes weighed alike
    rule: str | None  # the rule that decided
    tokens: tuple[tuple[str, float], ...]  # Graham's strongest with their probabilities, where they decided
    readable: bool  # False where the text is not Arabic, so "informative" means nothing


def decide(mail: Features, model: Model, method: str, rat: float, d: float) -> Decision:
    rule = next((rule for rule in model.rules if rule.fires(mail.counts)), None)
    tokens = strongest(mail.counts, model.tokens)
    score = combine([probability for _, probability in tokens])
    if rule and (method == "tree" or (method == "hybrid" and (rule.accuracy > rat or score <= d))):
        probability = rule.accuracy if rule.alert else 1 - rule.accuracy
        return Decision(label_of(rule.alert), round(probability, 4), describe(rule, model.arabic), (), mail.readable)
    if method == "tree":
        return Decision(label_of(False), 0.5, None, (), mail.readable)
    return Decision(label_of(score > d), round(score, 4), None, tuple(tokens), mail.readable)


def describe(rule: Rule, arabic: Mapping[str, str]) -> str:
    def glossed(term: str) -> str:
        return f"{arabic[term]} ({term})" if term in arabic else term

    conditions = " AND ".join([*map(glossed, rule.present), *(f"NOT {glossed(term)}" for term in rule.absent)])
    return f"IF {conditions} THEN {label_of(rule.alert)} (accuracy {rule.accuracy:.2f}, {rule.mails:,} mails)"
