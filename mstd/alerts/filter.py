"""The filter as users meet it: checks its arguments and wires the parts."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

from mstd.alerts import explanation, hybrid
from mstd.alerts.features import Features, features_of
from mstd.alerts.hybrid import METHODS, Decision
from mstd.alerts.model import ALERT, INFORMATIVE, LABELS, Model
from mstd.errors import InputTooLarge
from mstd.formats import limits
from mstd.formats.models import TrainingError, load_model, save_model

BUILT_IN = Path(__file__).with_name("default.json")
_KIND, _FORMAT = "alert filter", 1


class AlertFilter:
    """Labels Arabic texts "alert" or "informative".

    `method` is "tree", "graham" or "hybrid". In the hybrid, a rule whose accuracy is over `rat` decides; else a
    Graham score over `d` means an alert; else the rule's class stands. With no rule, Graham decides.
    """

    def __init__(self, method: str = "hybrid", *, rat: float = 0.9, d: float = 0.75) -> None:
        if method not in METHODS:
            raise ValueError(f"method must be one of {', '.join(METHODS)}, not {method!r}")
        for name, value in (("rat", rat), ("d", d)):
            if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= 1:
                raise ValueError(f"{name} must be a number from 0 to 1, not {value!r}")
        self._method, self._rat, self._d = method, rat, d
        self._model: Model | None = None

    @classmethod
    def default(cls, method: str = "hybrid") -> "AlertFilter":
        """The built-in filter, trained on a model-written corpus."""
        return cls.load(BUILT_IN, method)

    @classmethod
    def load(cls, path: str | PathLike[str], method: str | None = None) -> "AlertFilter":
        """A saved filter serves every method: `method` replaces the one that it was saved with."""

        def read(fields: dict[str, Any]) -> tuple[AlertFilter, Model]:
            return AlertFilter(fields["method"], rat=fields["rat"], d=fields["d"]), Model.from_fields(fields)

        saved, model = load_model(path, _KIND, {1: read})
        loaded = cls(saved._method if method is None else method, rat=saved._rat, d=saved._d)
        loaded._model = model
        return loaded

    def save(self, path: str | PathLike[str]) -> None:
        settings = {"method": self._method, "rat": self._rat, "d": self._d}
        save_model(path, _KIND, _FORMAT, settings | self._trained().to_fields())

    def fit(self, texts: Iterable[str], labels: Iterable[str]) -> "AlertFilter":
        """Learns from these texts alone, forgetting any earlier training. Returns the filter."""
        by_label = read_examples(texts, labels)
        self._model = Model.learn(by_label[ALERT], by_label[INFORMATIVE])
        return self

    def predict(self, texts: Iterable[str]) -> list[str]:
        self._trained()
        return [self.decide(text).label for text in _many(texts, "texts")]

    def decide(self, text: str) -> Decision:
        return self._decide(_features(text))

    def explain(self, text: str) -> str:
        """The rule or the tokens that decided, the words behind them, and the crime domains in the text."""
        mail = _features(text)
        return explanation.explain(text, mail, self._decide(mail))

    def rules(self) -> list[str]:
        """The tree's if-then rules, each with its accuracy."""
        model = self._trained()
        return [hybrid.describe(rule, model.arabic) for rule in model.rules]

    def _decide(self, mail: Features) -> Decision:
        return hybrid.decide(mail, self._trained(), self._method, self._rat, self._d)

    def _trained(self) -> Model:
        if self._model is None:
            raise TrainingError("the filter is not trained; call fit, or use AlertFilter.default() or .load(path)")
        return self._model


def read_examples(texts: Iterable[str], labels: Iterable[str]) -> dict[str, list[Features]]:
    """The features of the texts of each label, or the reason why nothing can be learnt from them."""
    texts, labels = list(_many(texts, "texts")), list(_many(labels, "labels"))
    if len(texts) != len(labels):
        raise TrainingError(f"there are {len(texts):,} texts but {len(labels):,} labels")
    if not texts:
        raise TrainingError("there are no texts to train on")
    by_label: dict[str, list[Features]] = {label: [] for label in LABELS}
    for number, (text, label) in enumerate(zip(texts, labels, strict=True), 1):
        if not isinstance(label, str) or label not in LABELS:
            raise TrainingError(f"text {number} has the unknown label {label!r:.40}; use 'alert' or 'informative'")
        by_label[label].append(_features(text))
    for label, mails in by_label.items():
        if not mails:
            raise TrainingError(f"training needs both classes, and no text is labelled {label!r}")
        if not any(mail.readable for mail in mails):
            raise TrainingError(f"no text labelled {label!r} is in Arabic; check the column and the encoding")
    return by_label


def _many(items: Iterable[str], name: str) -> Iterable[str]:
    if isinstance(items, str | bytes):
        raise TypeError(f"{name} must be an iterable of str, not one {type(items).__name__}")
    return items


def _features(text: str) -> Features:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    if len(text) > limits.MAX_CELL_CHARS:
        raise InputTooLarge(f"the text has {len(text):,} characters, and the limit is {limits.MAX_CELL_CHARS:,}")
    return features_of(text)
