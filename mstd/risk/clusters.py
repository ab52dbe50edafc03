"""What a spam message is about: k-means over the words of the training spam."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass

from mstd.errors import require
from mstd.risk.antigens import Reading, is_class
from mstd.risk.knowledge import word_lists
from mstd.risk.options import Options

_TERMS_IN_NAME = 3
_TERMS_KEPT = 150
# Short messages on one subject share few words, but they share a cue.
_CUE_WEIGHT = 3.0


@dataclass(frozen=True)
class Clusters:
    rarity: Mapping[str, float]  # inverse document frequency
    centres: Mapping[str, Mapping[str, float]]  # by name, the largest cluster first

    @classmethod
    def fit(cls, spam: Iterable[tuple[Reading, Set[str]]], options: Options) -> "Clusters":
        """Takes each message with its cues."""
        subjects = {f"[{cue}]" for cue in word_lists("text")["subjects"]}
        # A campaign sends one text many times, and would get a cluster to itself.
        messages = sorted({tuple(_words(reading, cues & subjects)) for reading, cues in spam})
        seen = Counter(word for words in messages for word in words)
        least = max(options.min_count, 2 if len(messages) >= 50 else 1)
        rarity = {w: round(1 + math.log(len(messages) / n), 3) for w, n in sorted(seen.items()) if n >= least}
        distinct = sorted({tuple(word for word in words if word in rarity) for words in messages} - {()})
        if not distinct:
            return cls({}, {})
        vectoriser = require("sklearn.feature_extraction", "train").DictVectorizer()
        matrix = vectoriser.fit_transform([_vector(words, rarity) for words in distinct])
        matrix.indices, matrix.indptr = matrix.indices.astype("int32"), matrix.indptr.astype("int32")
        count = min(options.clusters, len(distinct))
        means = require("sklearn.cluster", "train").KMeans(count, n_init=10, random_state=options.seed).fit(matrix)
        centres: dict[str, dict[str, float]] = {}
        for number, _ in Counter(means.labels_).most_common():
            centre = zip(vectoriser.feature_names_, means.cluster_centers_[number].round(4).tolist(), strict=True)
            top = sorted((item for item in centre if item[1] > 0), key=lambda item: -item[1])[:_TERMS_KEPT]
            centres[_name([word for word, _ in top if not _is_cue(word)] or [top[0][0]], centres)] = dict(top)
        return cls({w: r for w, r in rarity.items() if any(w in centre for centre in centres.values())}, centres)

    def nearest(self, reading: Reading, cues: Set[str]) -> str | None:
        """By cosine. None where the message shares no word with any cluster."""
        vector = _vector(_words(reading, cues), self.rarity)
        closeness = {
            name: overlap / math.hypot(*centre.values())
            for name, centre in self.centres.items()
            if (overlap := sum(value * centre.get(word, 0.0) for word, value in vector.items()))
        }
        return max(closeness, key=closeness.__getitem__, default=None)


def _words(reading: Reading, cues: Set[str]) -> list[str]:
    """A link or a number says how to answer, not what the message is about."""
    return sorted(
        {term for term in reading.antigens(preprocess=True) if not is_class(term) and len(term) > 2} | set(cues)
    )


def _is_cue(word: str) -> bool:
    return word.startswith("[")


def _vector(words: Sequence[str], rarity: Mapping[str, float]) -> dict[str, float]:
    known = {word: rarity[word] * (_CUE_WEIGHT if _is_cue(word) else 1) for word in words if word in rarity}
    length = math.hypot(*known.values()) or 1.0
    return {word: value / length for word, value in known.items()}


def _name(top_words: list[str], taken: Mapping[str, object]) -> str:
    names = (", ".join(top_words[:count]) for count in range(_TERMS_IN_NAME, len(top_words) + _TERMS_IN_NAME))
    return next((name for name in names if name not in taken), f"{top_words[0]} {len(taken) + 1}")
