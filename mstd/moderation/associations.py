"""The top K association rules: which words go with which domain."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from mstd.moderation.records import Decision

Basket = tuple[Collection[str], Collection[str]]  # words, domains
_Item = tuple[bool, str]  # whether it is a domain, so that domains sort last


@dataclass(frozen=True, slots=True)
class AssociationRule:
    """`count` flagged messages hold all of `words` and are in `domain`.

    `support` is their share of all flagged messages, `confidence` their share of those with the words, and `lift` the
    confidence over the domain's own share.
    """

    words: tuple[str, ...]
    domain: str
    count: int
    support: float
    confidence: float
    lift: float


def basket_of(decision: Decision) -> Basket:
    """English roots, so that a word counts as one in every language and inflection."""
    matches = [match for excerpt in decision.evidence for match in excerpt.matches]
    # A rule with several parts gives each of them its own name for a root, which nobody typed.
    parts = Counter((match.domain, match.root) for match in matches if match.via == "pattern")
    return {m.english.lower() if parts[m.domain, m.root] > 1 else m.root for m in matches}, tuple(decision.domains)


def top_rules(
    baskets: Iterable[Basket], top: int = 10, min_confidence: float = 0.5, max_words: int = 2
) -> list[AssociationRule]:
    """The rules with the most support among those that are confident enough; of equals, the surer and the shorter."""
    from efficient_apriori import itemsets_from_transactions  # type: ignore[import-untyped]

    items = [(*((False, word) for word in words), *((True, name) for name in domains)) for words, domains in baskets]
    least = len(items)
    # Apriori needs a least support, so halve it until enough rules turn up. Rare words are then seldom visited.
    while least:
        least //= 2
        by_size, total = itemsets_from_transactions(items, least / len(items) or 1 / len(items), max_words + 1)
        counts = {itemset: count for itemsets in by_size.values() for itemset, count in itemsets.items()}
        rules = [rule for rule in _rules(counts, total) if rule.confidence >= min_confidence]
        if len(rules) >= top or least <= 1:
            return sorted(rules, key=lambda r: (-r.count, -r.confidence, len(r.words), r.words, r.domain))[:top]
    return []


def _rules(counts: Mapping[tuple[_Item, ...], int], total: int) -> Iterator[AssociationRule]:
    for itemset, count in counts.items():
        words, (is_domain, domain) = itemset[:-1], itemset[-1]
        if is_domain and words and not words[-1][0]:
            confidence = Fraction(count, counts[words])
            lift = confidence * total / counts[itemset[-1:]]
            names = tuple(word for _, word in words)
            yield AssociationRule(names, domain, count, count / total, float(confidence), float(lift))
