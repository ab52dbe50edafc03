"""The assessor: wires the SVM, the clusters and the dendritic cell."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from mstd.formats.models import TrainingError
from mstd.formats.reader import StrPath
from mstd.risk.antigens import read
from mstd.risk.assessment import Assessment, Term
from mstd.risk.cells import Rating, rate, signal_of
from mstd.risk.model import Model
from mstd.risk.options import Algorithm, Matrix, Mature, Options, Scale, Weighting

BUILT_IN = Path(__file__).with_name("default.json")
_REASONS_SHOWN = 5


class RiskAssessor:
    """Rates SMS spam. Take `default()`, `load` a saved one, or `fit` your own. docs/spam-risk.md has the options."""

    def __init__(
        self,
        *,
        weighting: Weighting = "tf",
        scale: Scale = "S1",
        matrix: Matrix = "WM1",
        algorithm: Algorithm = "DCA",
        mature: Mature = "high_and_medium",
        preprocess: bool = True,
        multiplication: int = 1,
        clusters: int = 10,
        min_count: int = 1,
        seed: int = 0,
    ) -> None:
        self._options = Options(
            weighting=weighting,
            scale=scale,
            matrix=matrix,
            algorithm=algorithm,
            mature=mature,
            preprocess=preprocess,
            multiplication=multiplication,
            clusters=clusters,
            min_count=min_count,
            seed=seed,
        )
        self._model: Model | None = None

    @classmethod
    def default(cls) -> "RiskAssessor":
        """Fitted on the UCI SMS Spam Collection and on model-written messages of today."""
        return cls._of(_built_in())

    @classmethod
    def load(cls, path: StrPath) -> "RiskAssessor":
        return cls._of(Model.load(path))

    @classmethod
    def _of(cls, model: Model) -> "RiskAssessor":
        assessor = cls()
        assessor._options, assessor._model = model.options, model
        return assessor

    def fit(self, texts: Iterable[str], labels: Iterable[str]) -> "RiskAssessor":
        """Learns from messages labelled "spam" or "ham", in place of all it knew. Needs the extra `[train]`."""
        self._model = Model.fit(texts, labels, self._options)
        return self

    def save(self, path: StrPath) -> None:
        self._fitted.save(path)

    def assess(self, text: str) -> Assessment:
        model, reading = self._fitted, read(text)
        options = model.options
        contributions = model.gate.contributions(reading)
        margin = model.gate.bias + sum(contributions.values())
        spam = margin > 0 and bool(reading.lemmas)
        known = [term for term in reading.antigens(options.preprocess) if term in model.weights]
        weights = [model.weights[term] for term in known]
        rating = rate(weights, options, model.anomaly_threshold) if spam else Rating("low", 0.0)
        heaviest = sorted(dict(zip(known, weights, strict=True)).items(), key=lambda item: -item[1])
        reasons = [name for name, added in contributions.items() if (added > 0) == spam]
        return Assessment(
            spam=spam,
            level=rating.level,
            value=rating.value,
            cluster=model.clusters.nearest(reading, model.gate.cues_in(reading)) if spam else None,
            terms=tuple(Term(term, weight, signal_of(weight, options.scale)) for term, weight in heaviest),
            margin=round(margin, 4),
            _text=text,
            _reasons=tuple(sorted(reasons, key=lambda name: -abs(contributions[name]))[:_REASONS_SHOWN]),
            _outputs=rating.outputs,
        )

    @property
    def _fitted(self) -> Model:
        if self._model is None:
            raise TrainingError("this assessor is not trained: call fit, or use RiskAssessor.default() or .load(path)")
        return self._model


@cache
def _built_in() -> Model:
    return Model.load(BUILT_IN)
