"""The four-level vote of Ahmed and Bethoon, on the translation, with the rules' evidence as its features."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from mstd.detector import Detector
from mstd.evaluation.metrics import best_point, share_roc
from mstd.formats.models import TrainingError
from mstd.languages.english.vocabulary import vocabulary
from mstd.rules.evidence import Clue
from mstd.translation.words import Word

__all__ = ["Feature", "LevelClassifier", "TrainingError", "Vote"]

_PUBLISHED_THRESHOLD = 0.06
# In tenths, so that 0.2 + 0.3 is exactly a half, which is no majority.
_WEIGHTS = {"word": 2, "phrase": 1, "density": 4, "count": 3}
_MAJORITY = 0.5
_OUTWEIGHS_SAFE_SENSE = 0.5


@dataclass(frozen=True)
class Feature:
    """A piece of evidence. `text` is `message[start:end]`."""

    text: str
    start: int
    end: int
    english: str
    domain: str
    important: bool
    phrase: bool


@dataclass(frozen=True)
class Vote:
    """Made by the classifier alone. `tokens` counts the English words that are left after the stop words."""

    features: tuple[Feature, ...]
    tokens: int
    threshold: float
    language: str
    translation: str
    coverage: float

    @property
    def density(self) -> float:
        return round(len(self.features) / max(self.tokens, len(self.features), 1), 4)

    @property
    def measures(self) -> dict[str, float]:
        """What each level votes on."""
        return {
            "word": sum(feature.important for feature in self.features),
            "phrase": sum(feature.phrase for feature in self.features),
            "density": self.density,
            "count": len(self.features),
        }

    @property
    def votes(self) -> dict[str, bool]:
        return {level: measure > self._limits[level] for level, measure in self.measures.items()}

    @property
    def score(self) -> float:
        return sum(_WEIGHTS[level] for level, yes in self.votes.items() if yes) / 10

    @property
    def suspicious(self) -> bool:
        return self.score > _MAJORITY

    def explain(self) -> str:
        lines = [f"{'Suspicious' if self.suspicious else 'Not suspicious'}: the votes weigh {self.score:.1f} of 1."]
        if self.language not in ("en", "und") or self.coverage < 0.5:
            lines.append(f"English (from {self.language}, {self.coverage:.0%} of its words read): {self.translation}")
        for level, yes in self.votes.items():
            test = f"{self.measures[level]:g} is {'' if yes else 'not '}over {self._limits[level]:g}"
            lines.append(f"  {level:8}{yes * _WEIGHTS[level] / 10:.1f}  {test}")
        for feature in self.features:
            kinds = ", important" * feature.important + ", phrase" * feature.phrase
            lines.append(f'"{feature.text}": {feature.english} ({feature.domain}{kinds})')
        return "\n".join(lines)

    def to_dict(self) -> dict[str, Any]:
        verdict = {name: getattr(self, name) for name in ("suspicious", "score", "votes", "measures", "density")}
        return verdict | asdict(self) | {"features": [asdict(feature) for feature in self.features]}

    @property
    def _limits(self) -> Mapping[str, float]:
        return {"word": 0, "phrase": 0, "density": self.threshold, "count": 1}


class LevelClassifier:
    """`threshold` is the density's. A `detector` lends its rules, dictionaries and limit of length."""

    def __init__(self, threshold: float = _PUBLISHED_THRESHOLD, *, detector: Detector | None = None) -> None:
        if isinstance(threshold, bool) or not isinstance(threshold, int | float) or not 0 <= threshold <= 1:
            raise ValueError(f"threshold must be a number from 0 to 1, not {threshold!r}")
        self._threshold, self._detector = float(threshold), detector or Detector()
        if self._detector._model is not None:
            raise ValueError('the vote reads the dictionaries\' translation, so the translator must be "dictionary"')

    @property
    def threshold(self) -> float:
        return self._threshold

    def assess(self, text: str) -> Vote:
        self._detector._check(text)
        pipeline = self._detector._pipeline
        words, clues = pipeline.features(text)
        domains = self._domains_by_span(text) if clues else {}
        features = [_feature(clue, text, domains[_span(clue)]) for clue in clues if _span(clue) in domains]
        features.sort(key=lambda feature: feature.start)
        return Vote(tuple(features), sum(map(_is_token, words)), self._threshold, *pipeline.render(text))

    def fit(self, texts: Iterable[str], labels: Iterable[bool]) -> "LevelClassifier":
        """Chooses the density threshold from the ROC curve. A label is True for a suspicious message."""
        if isinstance(texts, str):
            raise TypeError("texts must be a list of str, not one str")
        texts, labels = list(texts), list(labels)
        if len(texts) != len(labels):
            raise TrainingError(f"there are {len(texts):,} texts but {len(labels):,} labels")
        if wrong := [label for label in labels if label not in (True, False)]:
            raise TrainingError(f"a label must be True or False, not {repr(wrong[0])[:40]}")
        if len(set(labels)) < 2:
            raise TrainingError("choosing a threshold needs both suspicious and clean messages")
        densities = [(bool(label), self.assess(text).density) for text, label in zip(texts, labels, strict=True)]
        self._threshold = best_point(share_roc(densities), near=_PUBLISHED_THRESHOLD).threshold
        return self

    def _domains_by_span(self, text: str) -> dict[tuple[int, int], str]:
        """Leaves out what a safe sense explains, and words like "bank" with no strong evidence near them."""
        tallies = sorted(self._detector._pipeline.find(text).tallies, key=lambda tally: tally.score)
        standing = (tally for tally in tallies if not tally.against or tally.score >= _OUTWEIGHS_SAFE_SENSE)
        return {_span(clue): tally.domain for tally in standing for clue in tally.clues}


def _span(clue: Clue) -> tuple[int, int]:
    spans = [sentence.span(positions) for sentence, positions in clue.places]
    return min(start for start, _ in spans), max(end for _, end in spans)


def _feature(clue: Clue, text: str, domain: str) -> Feature:
    start, end = _span(clue)
    english = " … ".join(sentence.english(positions[0], positions[-1]) for sentence, positions in clue.places)
    size = sum(len(positions) for _, positions in clue.places)
    return Feature(text[start:end], start, end, english, domain, clue.strength == "decisive", size > 1)


def _is_token(word: Word) -> bool:
    known = vocabulary()
    is_stop_word = any(info.pos == "f" for info in map(known.info, known.lemmas(word.lower)) if info)
    return word.origin != "symbol" and not is_stop_word
