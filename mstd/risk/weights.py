"""How strongly each term speaks for spam, from 0 to 1."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from mstd.risk.options import Options

# A term of one message weighs 0 or 1 by chance. Only a small set cannot do without such terms.
_LARGE_SET = 500


class TermCounts:
    """Each counter and total is a pair, for ham and for spam, so that `is_spam` indexes it."""

    def __init__(self, messages: Iterable[tuple[Sequence[str], bool]]) -> None:
        self._uses: tuple[Counter[str], ...] = (Counter(), Counter())
        self._holders: tuple[Counter[str], ...] = (Counter(), Counter())
        self._messages = [0, 0]
        for terms, is_spam in messages:
            self._uses[is_spam].update(terms)
            self._holders[is_spam].update(set(terms))
            self._messages[is_spam] += 1

    @property
    def spam_share(self) -> float:
        return self._messages[True] / sum(self._messages)

    def weights(self, options: Options) -> dict[str, float]:
        times = options.multiplication
        in_ham, in_spam = self._holders
        least = max(options.min_count, 2 if sum(self._messages) >= _LARGE_SET else 1)
        terms = sorted(term for term, count in (in_ham + in_spam).items() if count >= least)
        if options.weighting == "tf":
            ham, spam = self._uses
            return {term: round(times * spam[term] / (times * spam[term] + ham[term]), 4) for term in terms}
        measure = gain_ratio if options.weighting == "gain_ratio" else chi_square
        all_ham, all_spam = self._messages
        # Both measures are as high for a sign of ham as for a sign of spam, and only the second is a danger.
        raw = {
            term: measure(times * in_spam[term], in_ham[term], times * all_spam, all_ham)
            if in_spam[term] * all_ham > in_ham[term] * all_spam
            else 0.0
            for term in terms
        }
        most = max(raw.values(), default=0.0) or 1.0
        return {term: round(value / most, 4) for term, value in raw.items()}


@lru_cache(maxsize=4096)
def gain_ratio(spam: int, ham: int, all_spam: int, all_ham: int) -> float:
    """Of a term that stands in `spam` of all the spam messages and in `ham` of all the others."""
    total, holding = all_spam + all_ham, spam + ham
    left = holding * _entropy(spam, ham) + (total - holding) * _entropy(all_spam - spam, all_ham - ham)
    split = _entropy(holding, total - holding)
    return max(0.0, _entropy(all_spam, all_ham) - left / total) / split if split else 0.0


def chi_square(spam: int, ham: int, all_spam: int, all_ham: int) -> float:
    total, holding = all_spam + all_ham, spam + ham
    margins = holding * (total - holding) * all_spam * all_ham
    return total * (spam * all_ham - ham * all_spam) ** 2 / margins if margins else 0.0


def _entropy(*counts: int) -> float:
    return -sum(count / sum(counts) * math.log2(count / sum(counts)) for count in counts if count)
