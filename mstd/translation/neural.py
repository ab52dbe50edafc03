"""Translation by a model, a sentence at a time: Argos, or a user's own."""

from collections.abc import Sequence
from typing import Protocol

from mstd.errors import MstdError
from mstd.text.tokens import Token, tokenise
from mstd.translation.words import Word

BATCH_SIZE = 64


class Translator(Protocol):
    """If it also has `languages`, a collection of codes, it is asked for only those."""

    def translate(self, sentences: list[str], language: str) -> list[str]:
        """The English of each sentence, in the same order."""


def handles(translator: Translator, language: str) -> bool:
    return language not in ("en", "und") and language in getattr(translator, "languages", (language,))


def translate_sentences(translator: Translator, sentences: Sequence[tuple[Sequence[Token], str]]) -> list[list[Word]]:
    """The words of each (tokens, language), all spanning their sentence; none where the translator has no part."""
    by_language: dict[str, list[int]] = {}
    for index, (tokens, language) in enumerate(sentences):
        if handles(translator, language) and any(token.kind == "word" for token in tokens):
            by_language.setdefault(language, []).append(index)
    translated: list[list[Word]] = [[] for _ in sentences]
    for language, indices in by_language.items():
        for first in range(0, len(indices), BATCH_SIZE):
            batch = indices[first : first + BATCH_SIZE]
            answer = translator.translate([_source_text(sentences[index][0]) for index in batch], language)
            for index, english in zip(batch, _checked(answer, len(batch), translator), strict=True):
                translated[index] = _words(english, sentences[index][0])
    return translated


def _source_text(tokens: Sequence[Token]) -> str:
    pieces, end = [], tokens[0].start
    for token in tokens:
        pieces.append(token.text if token.start == end else f" {token.text}")
        end = token.end
    return "".join(pieces).strip()


def _checked(answer: object, expected: int, translator: Translator) -> Sequence[str]:
    if not isinstance(answer, list | tuple):
        fault = f"a {type(answer).__name__}"
    elif len(answer) != expected:
        fault = f"{len(answer)} for {expected}"
    elif wrong := [item for item in answer if not isinstance(item, str)]:
        fault = f"a list with a {type(wrong[0]).__name__} in it"
    else:
        return answer
    raise MstdError(f"{type(translator).__name__}.translate must return a list of one str a sentence, but gave {fault}")


def _words(english: str, source: Sequence[Token]) -> list[Word]:
    start, end = source[0].start, source[-1].end
    return [
        Word(token.text, token.word, start, end, "neural")
        if token.kind == "word"
        else Word(token.text, token.word, start, end, "symbol", token.kind)
        for token in tokenise(english)
    ]
