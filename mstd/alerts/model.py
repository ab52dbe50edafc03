"""What training learns: the tree's rules and Graham's probabilities, and their form in a saved file."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mstd.alerts.features import Features
from mstd.alerts.graham import token_probabilities
from mstd.alerts.selection import best_terms, score_terms, term_matrix
from mstd.alerts.tree import Rule, grow_rules

TREE_TERMS = 100
ALERT, INFORMATIVE = LABELS = ("alert", "informative")


class Model(NamedTuple):
    rules: list[Rule]
    tokens: dict[str, float]
    arabic: dict[str, str]  # for each sense that a rule names, a word from training that has it

    @classmethod
    def learn(cls, alerts: Sequence[Features], informative: Sequence[Features]) -> "Model":
        a, i = [mail.counts for mail in alerts], [mail.counts for mail in informative]
        # A handful of mails would teach nothing under the guards that a thousand need.
        min_count = min(3, 1 + (len(a) + len(i)) // 50)
        min_leaf = min(10, 1 + min(len(a), len(i)) // 6)
        matrix = term_matrix(a + i, best_terms(score_terms(a, i, min_count), TREE_TERMS))
        rules = grow_rules(matrix, len(a), len(i), min_leaf, min_bits=2 * min_count)
        senses = sorted({term for rule in rules for term in rule.present + rule.absent if not term.startswith("<")})
        mails = [*alerts, *informative]
        arabic = {term: min((mail.words[term] for mail in mails if term in mail.words), key=len) for term in senses}
        return cls(rules, token_probabilities(a, i, min_count), arabic)

    def to_fields(self) -> dict[str, Any]:
        rules = [
            {
                "present": rule.present,
                "absent": rule.absent,
                "label": label_of(rule.alert),
                "accuracy": rule.accuracy,
                "mails": rule.mails,
            }
            for rule in self.rules
        ]
        return {"rules": rules, "arabic": self.arabic, "tokens": self.tokens}

    @classmethod
    def from_fields(cls, fields: dict[str, Any]) -> "Model":
        tokens = {token: float(probability) for token, probability in fields["tokens"].items()}
        if not all(1e-6 <= probability <= 1 - 1e-6 for probability in tokens.values()):
            raise ValueError("a token's probability is not between 0 and 1")
        arabic = {sense: str(word) for sense, word in fields["arabic"].items()}
        return cls([_rule(rule) for rule in fields["rules"]], tokens, arabic)


def label_of(alert: bool) -> str:
    return ALERT if alert else INFORMATIVE


def _rule(fields: dict[str, Any]) -> Rule:
    present, absent = fields["present"], fields["absent"]
    if not (isinstance(present, list) and all(isinstance(term, str) for term in present + absent)):
        raise ValueError("a rule's terms are not lists of text")
    if fields["label"] not in LABELS or not 0 <= fields["accuracy"] <= 1:
        raise ValueError("a rule's label or accuracy is not valid")
    return Rule(tuple(present), tuple(absent), fields["label"] == ALERT, fields["accuracy"], int(fields["mails"]))
