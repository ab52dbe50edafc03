"""Chooses the terms that the tree may ask about, by CPD and TFV, and builds the term matrix."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

Document = Mapping[str, int]  # how often each term stands in one mail


def cpd(alert_mails: float, informative_mails: float) -> float:
    """Categorical proportional difference: 1 for a term of one class alone, 0 for one that both hold alike."""
    return abs(alert_mails - informative_mails) / (alert_mails + informative_mails)


def tfv(in_alerts: float, in_informative: float) -> float:
    """Term frequency variance: high for a term that is both frequent and one-sided."""
    mean = (in_alerts + in_informative) / 2
    return (in_alerts - mean) ** 2 + (in_informative - mean) ** 2


def score_terms(alerts: Sequence[Document], informative: Sequence[Document], min_count: int) -> dict[str, float]:
    """The mean of CPD and TFV, each scaled to 0..1. Counts are per mail of their class, so the classes weigh alike."""
    a_mails, i_mails = (Counter(term for mail in mails for term in mail) for mails in (alerts, informative))
    a_uses, i_uses = total_counts(alerts), total_counts(informative)
    terms = [term for term, mails in (a_mails + i_mails).items() if mails >= min_count]
    cpds = _scaled({term: cpd(a_mails[term] / len(alerts), i_mails[term] / len(informative)) for term in terms})
    tfvs = _scaled({term: tfv(a_uses[term] / len(alerts), i_uses[term] / len(informative)) for term in terms})
    return {term: (cpds[term] + tfvs[term]) / 2 for term in terms}


def best_terms(scores: Mapping[str, float], most: int) -> list[str]:
    return sorted(scores, key=lambda term: (-scores[term], term))[:most]


def term_matrix(mails: Sequence[Document], terms: Iterable[str]) -> dict[str, frozenset[int]]:
    """The binary matrix, by column: for each term, the numbers of the mails that hold it."""
    columns: dict[str, list[int]] = {term: [] for term in terms}
    for row, mail in enumerate(mails):
        for term in columns.keys() & mail.keys():
            columns[term].append(row)
    return {term: frozenset(rows) for term, rows in columns.items()}


def total_counts(mails: Iterable[Document]) -> Counter[str]:
    total: Counter[str] = Counter()
    for mail in mails:
        total.update(mail)
    return total


def _scaled(values: dict[str, float]) -> dict[str, float]:
    highest = max(values.values(), default=0.0) or 1.0
    return {term: value / highest for term, value in values.items()}
