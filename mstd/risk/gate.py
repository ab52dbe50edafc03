"""Spam or not: a linear SVM, trained by scikit-learn and applied without it."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise

import regex

from mstd.errors import require
from mstd.risk.antigens import Reading, is_class, lemma_of
from mstd.risk.knowledge import word_lists
from mstd.risk.options import Options

# Classes, cues and shapes outlive the wording of a scam, so they are given more say than any one word.
_WORD, _WORD_PAIR, _CUE, _CUE_PAIR, _SHAPE = 1.0, 0.7, 2.0, 0.7, 1.0
_LENGTHS = (30, 60, 100, 140, 200)
_DIGITS = (1, 5, 10, 16)
_MARKS = ("!", "?", "..", "/", "&", ":", ":)", "*", "+", "-")
_LONG_NUMBER = regex.compile(r"\d{3,}")
_PENALTY = 2.0
_SMALLEST_WEIGHT = 0.002


@dataclass(frozen=True)
class Gate:
    cues: Mapping[str, Sequence[str]]
    weights: Mapping[str, float]
    bias: float

    @classmethod
    def fit(cls, readings: Sequence[Reading], is_spam: Sequence[bool], options: Options) -> "Gate":
        cues = {name: sorted(set(map(lemma_of, words))) for name, words in word_lists("cues").items()}
        rows = list(map(cls(cues, {}, 0.0).features, readings))
        distinct = {reading.lemmas: row for reading, row in zip(readings, rows, strict=True)}
        seen = Counter(name for row in distinct.values() for name in row)
        # A pair of words that one message alone has, however often it was sent, is a piece of that message.
        kept = {name for name, count in seen.items() if count >= max(options.min_count, 2 if " _ " in name else 1)}
        vectoriser = require("sklearn.feature_extraction", "train").DictVectorizer()
        matrix = vectoriser.fit_transform([{name: row[name] for name in row if name in kept} for row in rows])
        matrix.indices, matrix.indptr = matrix.indices.astype("int32"), matrix.indptr.astype("int32")
        svm = require("sklearn.svm", "train").LinearSVC(
            C=_PENALTY, class_weight="balanced", dual=True, max_iter=20_000, random_state=options.seed
        )
        svm.fit(matrix, is_spam)
        weights = zip(vectoriser.feature_names_, map(float, svm.coef_[0]), strict=True)
        telling = {name: round(weight, 3) for name, weight in weights if abs(weight) >= _SMALLEST_WEIGHT}
        return cls(cues, telling, round(float(svm.intercept_[0]), 3))

    def contributions(self, reading: Reading) -> dict[str, float]:
        """What each feature adds to the bias. A sum over 0 is spam."""
        weights = self.weights
        return {name: weights[name] * value for name, value in self.features(reading).items() if name in weights}

    def features(self, reading: Reading) -> dict[str, float]:
        """A vector of length 1."""
        terms = reading.lemmas
        cues = sorted({*filter(is_class, terms), *self.cues_in(reading)})
        features = dict.fromkeys(terms, _WORD)
        features |= dict.fromkeys(map(" _ ".join, pairwise(terms)), _WORD_PAIR)
        features |= dict.fromkeys(cues, _CUE)
        features |= dict.fromkeys(map(" + ".join, combinations(cues, 2)), _CUE_PAIR)
        features |= dict.fromkeys(_shapes(reading.text), _SHAPE)
        length = math.hypot(*features.values())
        return {name: value / length for name, value in features.items()}

    def cues_in(self, reading: Reading) -> set[str]:
        return {cue for term in reading.lemmas for cue in self._cues_of.get(term, ())}

    @cached_property
    def _cues_of(self) -> dict[str, list[str]]:
        cues_of: dict[str, list[str]] = {}
        for cue, words in self.cues.items():
            for word in words:
                cues_of.setdefault(word, []).append(f"[{cue.replace('_', ' ')}]")
        return cues_of


def _shapes(text: str) -> list[str]:
    shapes = [_band("characters", len(text), _LENGTHS), _band("digits", sum(map(str.isdigit, text)), _DIGITS)]
    shapes += [f"(mark {mark})" for mark in _MARKS if mark in text]
    for number in _LONG_NUMBER.findall(text):
        shapes.append(f"(number of {min(len(number), 12)} digits{' from 0' * number.startswith('0')})")
    if shouted := sum(word.isupper() and len(word) > 2 for word in text.split()):
        shapes.append("(capitals)" if shouted > 1 else "(one word in capitals)")
    return shapes


def _band(unit: str, count: int, edges: Sequence[int]) -> str:
    reached = [edge for edge in edges if count >= edge]
    return f"({unit}: {reached[-1]} or more)" if reached else f"({unit}: under {edges[0]})"
