"""What the library returns. Results are read-only, and made by the library alone."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any, Literal, NamedTuple

Stance = Literal["intent", "report"]
Strength = Literal["decisive", "strong", "context"]
Via = Literal["word", "wordnet", "pattern", "spelling", "neural"]

TRANSLATED = frozenset({"en", "hi", "te", "ar", "hi-Latn", "te-Latn"})


@dataclass(frozen=True, slots=True)
class Match:
    """A piece of evidence. `text` is `message[start:end]`."""

    text: str
    start: int
    end: int
    english: str
    root: str
    domain: str
    strength: Strength
    via: Via


@dataclass(frozen=True, slots=True)
class Event:
    """Who does what to whom, in English, and where the message says it."""

    actor: str | None
    action: str
    target: str | None
    stance: Stance
    start: int
    end: int


class Verdict(NamedTuple):
    threshold: float
    score: float = 0.0
    domains: tuple[tuple[str, float], ...] = ()
    stance: Stance | None = None
    matches: tuple[Match, ...] = ()
    events: tuple[Event, ...] = ()
    reasons: tuple[str, ...] = ()


class Rendering(NamedTuple):
    language: str
    translation: str
    coverage: float


class Detection:
    """The verdict on one message. The language, translation and coverage are worked out when first read."""

    __slots__ = ("_rendering", "_text", "_verdict")

    def __init__(self, text: str, verdict: Verdict, rendering: Rendering | Callable[[str], Rendering]) -> None:
        self._text, self._verdict, self._rendering = text, verdict, rendering

    @property
    def text(self) -> str:
        """The message."""
        return self._text

    @property
    def suspicious(self) -> bool:
        """Whether the message concerns one of the crimes, whoever speaks."""
        return bool(self._verdict.domains)

    @property
    def domain(self) -> str | None:
        return self._verdict.domains[0][0] if self._verdict.domains else None

    @property
    def domains(self) -> dict[str, float]:
        """Every domain that reaches the threshold, the best first."""
        return dict(self._verdict.domains)

    @property
    def score(self) -> float:
        """The best domain's, from 0 to 1, also when it is under the threshold."""
        return self._verdict.score

    @property
    def stance(self) -> Stance | None:
        return self._verdict.stance

    @property
    def matches(self) -> tuple[Match, ...]:
        return self._verdict.matches

    @property
    def events(self) -> tuple[Event, ...]:
        return self._verdict.events

    @property
    def language(self) -> str:
        return self._rendered().language

    @property
    def translation(self) -> str:
        return self._rendered().translation

    @property
    def coverage(self) -> float:
        """The share of the words that were English or in a dictionary."""
        return self._rendered().coverage

    @property
    def readable(self) -> bool:
        """False where the words are in a language that cannot be translated, so a clean verdict means nothing."""
        language, _, coverage = self._rendered()
        if language not in TRANSLATED:
            return coverage >= 0.5
        # French or Malay passes for English by its letters, but few of its words do.
        return coverage >= 0.4 or len(self._text.split(maxsplit=4)) <= 4

    def explain(self) -> str:
        """A few lines for a reviewer: each match, what raised or lowered it, and the score."""
        verdict = self._verdict
        if self.suspicious:
            lines = [f"Suspicious: {self.domain}, {self.stance} (score {self.score:.2f})."]
        else:
            lines = [f"Not suspicious (score {self.score:.2f}, threshold {verdict.threshold:.2f})."]
        if not self.readable:
            what = "Most of its words" if self.language in TRANSLATED else f"Its language ({self.language})"
            lines.append(f"{what} cannot be translated, so the message was not understood.")
        elif self.language not in ("en", "und"):
            lines.append(f"Translated from {self.language}; {self.coverage:.0%} of the words are known.")
        return "\n".join([*lines, *(verdict.reasons or ["No strong or decisive evidence was found."])])

    def to_dict(self) -> dict[str, Any]:
        """Plain JSON types, under the same names."""
        names = (
            "suspicious",
            "domain",
            "domains",
            "score",
            "stance",
            "language",
            "translation",
            "coverage",
            "readable",
        )
        return {
            **{name: getattr(self, name) for name in names},
            "matches": [asdict(match) for match in self.matches],
            "events": [asdict(event) for event in self.events],
        }

    def _rendered(self) -> Rendering:
        rendering = self._rendering
        if not isinstance(rendering, Rendering):
            rendering = self._rendering = rendering(self._text)
        return rendering

    def __reduce__(self) -> tuple[type["Detection"], tuple[str, Verdict, Rendering]]:
        return Detection, (self._text, self._verdict, self._rendered())

    def __eq__(self, other: object) -> bool:
        return self.__reduce__() == other.__reduce__() if isinstance(other, Detection) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._text, self._verdict))

    def __repr__(self) -> str:
        # No message text, since applications log their objects.
        return f"Detection(suspicious={self.suspicious}, domains={self.domains}, stance={self.stance!r})"
