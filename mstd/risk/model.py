"""Everything that training learns, and its saved form."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from mstd.formats.labels import label_key
from mstd.formats.models import TrainingError, load_model, save_model
from mstd.formats.reader import Paths, StrPath
from mstd.risk.antigens import Reading, read
from mstd.risk.clusters import Clusters
from mstd.risk.gate import Gate
from mstd.risk.options import Options
from mstd.risk.weights import TermCounts

LABELS = ("spam", "ham")
_KIND = "spam risk"
_FORMAT = 1


@dataclass(frozen=True)
class Model:
    options: Options
    gate: Gate
    clusters: Clusters
    weights: Mapping[str, float]
    anomaly_threshold: float
    credit: str = ""

    @classmethod
    def fit(cls, texts: Iterable[str], labels: Iterable[str], options: Options) -> "Model":
        readings, is_spam = examples(texts, labels)
        pairs = list(zip(readings, is_spam, strict=True))
        counts = TermCounts((reading.antigens(options.preprocess), spam) for reading, spam in pairs)
        if not (weights := counts.weights(options)):
            raise TrainingError("no term stands in enough of the messages to be weighed")
        gate = Gate.fit(readings, is_spam, options)
        clusters = Clusters.fit([(reading, gate.cues_in(reading)) for reading, spam in pairs if spam], options)
        return cls(options, gate, clusters, weights, round(counts.spam_share, 4))

    def save(self, path: StrPath, inputs: Paths = ()) -> None:
        fields = {
            "credit": self.credit,
            "options": asdict(self.options),
            "anomaly_threshold": self.anomaly_threshold,
            "term_weights": self.weights,
            "cues": self.gate.cues,
            "svm_bias": self.gate.bias,
            "svm_weights": self.gate.weights,
            "rarity": self.clusters.rarity,
            "clusters": self.clusters.centres,
        }
        save_model(path, _KIND, _FORMAT, fields, inputs)

    @staticmethod
    def load(path: StrPath) -> "Model":
        return load_model(path, _KIND, {1: _from_format_1})


def examples(texts: Iterable[str], labels: Iterable[str]) -> tuple[list[Reading], list[bool]]:
    """Each message as it is read, and whether it is spam."""
    if isinstance(texts, str) or isinstance(labels, str):
        raise TypeError("texts and labels must each be a list of str, not one str")
    texts, keys = list(texts), [label_key(str(label)) for label in labels]
    if len(texts) != len(keys):
        raise TrainingError(f"there are {len(texts):,} texts but {len(keys):,} labels")
    if unknown := [key for key in keys if key not in LABELS]:
        raise TrainingError(f'a label must be "spam" or "ham", not {unknown[0][:40]!r}')
    if missing := [label for label in LABELS if label not in keys]:
        raise TrainingError(f"training needs both spam and ham, and there is no {' and no '.join(missing)}")
    return [read(text) for text in texts], [key == "spam" for key in keys]


def _from_format_1(fields: dict[str, Any]) -> Model:
    if unknown := fields["options"].keys() - vars(Options()).keys():
        raise ValueError(f"it has the unknown option {min(unknown)[:40]!r}")
    cues = {cue: _words(words) for cue, words in fields["cues"].items()}
    return Model(
        Options(**fields["options"]),
        Gate(cues, _numbers(fields["svm_weights"]), _number(fields["svm_bias"])),
        Clusters(_numbers(fields["rarity"]), {name: _numbers(centre) for name, centre in fields["clusters"].items()}),
        _numbers(fields["term_weights"], 0, 1),
        _number(fields["anomaly_threshold"], 0, 1),
        str(fields["credit"]),
    )


def _words(words: object) -> list[str]:
    if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
        raise ValueError("a cue is not a list of words")
    return words


def _numbers(table: Mapping[str, object], least: float = -1e6, most: float = 1e6) -> dict[str, float]:
    return {key: _number(value, least, most) for key, value in table.items()}


def _number(value: object, least: float = -1e6, most: float = 1e6) -> float:
    if not isinstance(value, int | float) or not least <= value <= most:
        raise ValueError(f"a weight is not a number from {least:g} to {most:g}")
    return float(value)
