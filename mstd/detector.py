"""The detector: checks its arguments and wires the stages."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from os import PathLike
from pathlib import Path
from types import MappingProxyType

from mstd.errors import InputTooLarge
from mstd.parallel import ordered_map
from mstd.pipeline import NOTHING, pipeline_for
from mstd.results import Detection, Verdict
from mstd.rules.verdict import decide
from mstd.translation.neural import Translator


class Detector:
    """Finds talk of crime. Immutable, thread-safe and picklable: build one and share it.

    `rules` and `dictionaries` are your folders, laid over the built-in ones and read once, here. `translator` is
    "dictionary", "argos", or an object with `translate(sentences, language) -> list[str]`.
    """

    __slots__ = ("_clean", "_max_chars", "_model", "_pipeline")

    def __init__(
        self,
        rules: str | PathLike[str] | None = None,
        dictionaries: str | PathLike[str] | None = None,
        translator: str | Translator = "dictionary",
        threshold: float = 0.5,
        max_chars: int = 1_000_000,
    ) -> None:
        if isinstance(threshold, bool) or not isinstance(threshold, int | float) or not 0 < threshold <= 1:
            raise ValueError(f"threshold must be a number above 0 and at most 1, not {threshold!r}")
        if isinstance(max_chars, bool) or not isinstance(max_chars, int) or max_chars < 1:
            raise ValueError(f"max_chars must be a whole number from 1 up, not {max_chars!r}")
        self._clean, self._max_chars, self._model = Verdict(float(threshold)), max_chars, _model(translator)
        self._pipeline = pipeline_for(_folder(rules), _folder(dictionaries))

    @property
    def threshold(self) -> float:
        return self._clean.threshold

    @property
    def max_chars(self) -> int:
        return self._max_chars

    @property
    def titles(self) -> Mapping[str, str]:
        """Every domain's id, with the title under which reports show it."""
        return MappingProxyType(self._pipeline.engine.rules.titles)

    def detect(self, text: str) -> Detection:
        self._check(text)
        pipeline, model = self._pipeline, self._model
        findings, rendering = pipeline.examine(text) if model is None else pipeline.find_with_model(text, model)
        verdict = self._clean if findings is NOTHING else decide(text, findings, self.threshold)
        return Detection(text, verdict, rendering)

    def detect_many(self, texts: Iterable[str], workers: int = 1) -> Iterator[Detection]:
        """Lazy, in order and in bounded memory. More than one worker means processes."""
        if isinstance(texts, str | bytes):
            raise TypeError(f"texts must be an iterable of str, not one {type(texts).__name__}; for one, use detect")
        return ordered_map(self.detect, texts, workers)

    def translate(self, text: str) -> str:
        self._check(text)
        return self._pipeline.render(text).translation if self._model is None else self.detect(text).translation

    def _detect_across(self, lines: str) -> Detection:
        """For moderation: adds up the evidence of a few messages, one a line, where context alone can flag."""
        self._check(lines)
        return Detection(lines, decide(lines, self._pipeline.find_across(lines), self.threshold), self._pipeline.render)

    def _check(self, text: str) -> None:
        if not isinstance(text, str):
            raise TypeError(f"text must be a str, not {type(text).__name__}")
        if len(text) > self._max_chars:
            raise InputTooLarge(f"the text has {len(text):,} characters, and max_chars is {self._max_chars:,}")


def detect(text: str) -> Detection:
    """Checks one message with the built-in rules and dictionaries."""
    return _default().detect(text)


def translate(text: str) -> str:
    """The message in English. English comes back as it is."""
    return _default().translate(text)


@cache
def _default() -> Detector:
    return Detector()


def _folder(folder: str | PathLike[str] | None) -> Path | None:
    return None if folder is None else Path(folder).expanduser()


def _model(translator: str | Translator) -> Translator | None:
    if translator == "dictionary":
        return None
    if translator == "argos":
        from mstd.translation.argos import ArgosTranslator

        return ArgosTranslator()
    if isinstance(translator, str):
        raise ValueError(f'unknown translator {translator!r}; use "dictionary", "argos" or an object of your own')
    if not callable(getattr(translator, "translate", None)):
        raise TypeError(f"a translator needs translate(sentences, language), which {type(translator).__name__} lacks")
    return translator
