"""What the assessor says of one message."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from mstd.pipeline import built_in
from mstd.results import Rendering
from mstd.risk.cells import Level, Outputs, Signal

Response = Literal["report", "delete", "ignore"]

WEAK_COVERAGE = 0.5
_RESPONSES: dict[Level, Response] = {"high": "report", "medium": "delete", "low": "ignore"}


@dataclass(frozen=True)
class Term:
    """An English word, or a class such as `<link>`, with its weight from 0 to 1 and the signal that this gives."""

    term: str
    weight: float
    signal: Signal


@dataclass(frozen=True)
class Assessment:
    """Made by the assessor alone. A message that is not spam is low, with the value 0 and no cluster."""

    spam: bool
    level: Level
    value: float
    cluster: str | None
    terms: tuple[Term, ...]  # each known term once, the heaviest first
    margin: float  # the SVM's: over 0 is spam
    _text: str = field(repr=False)
    _reasons: tuple[str, ...] = field(repr=False)
    _outputs: Outputs | None = field(repr=False)

    @property
    def response(self) -> Response:
        return _RESPONSES[self.level]

    @property
    def language(self) -> str:
        return self._rendering.language

    @property
    def translation(self) -> str:
        return self._rendering.translation

    @property
    def coverage(self) -> float:
        """The share of words that could be read. Where it is low, "not spam" means little."""
        return self._rendering.coverage

    def explain(self) -> str:
        verdict = f"Spam, {self.level} risk ({self.value:.2f}): {self.response} it." if self.spam else "Not spam."
        lines = [verdict]
        if self.cluster:
            lines.append(f"Subject: {self.cluster}")
        if self.translation != self._text:
            lines.append(f"English (from {self.language}): {self.translation}")
        if self.coverage < WEAK_COVERAGE:
            lines.append(f"Only {self.coverage:.0%} of its words could be read, so the verdict is weak.")
        lines.append(f"SVM: {self.margin:+.2f}" + (f", mostly from {'; '.join(self._reasons)}" * bool(self._reasons)))
        if self._outputs:
            lines.append("Cell: costimulation {:.2f}, semi-mature {:.2f}, mature {:.2f}".format(*self._outputs))
        width = max((len(term.term) for term in self.terms), default=0)
        return "\n".join(lines + [f"  {t.term:{width}}  {t.weight:.2f}  {t.signal}" for t in self.terms])

    def to_dict(self) -> dict[str, Any]:
        names = ("spam", "level", "value", "response", "cluster", "margin", "language", "translation", "coverage")
        return {name: getattr(self, name) for name in names} | {"terms": [dict(vars(term)) for term in self.terms]}

    @cached_property
    def _rendering(self) -> Rendering:
        return built_in().render(self._text)
