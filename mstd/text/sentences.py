"""Groups tokens into sentences."""

from collections.abc import Sequence

from mstd.resources import data_folder, read_text
from mstd.text.tokens import Token

# Text without punctuation is cut all the same, so that no later stage sees a sentence of unbounded length.
LONGEST_SENTENCE = 100

_ENDS = frozenset(".!?।॥؟۔|\n\r\u2028\u2029")
_ABBREVIATIONS = frozenset(read_text(data_folder("dictionaries") / "en" / "abbreviations.txt").split())


def split_sentences(tokens: Sequence[Token]) -> list[list[Token]]:
    """Every token is in exactly one sentence; a sentence keeps its closing mark."""
    sentences: list[list[Token]] = []
    current: list[Token] = []
    for token in tokens:
        ends = token.kind == "mark" and token.word[0] in _ENDS and not _follows_abbreviation(token, current)
        if ends and not current and sentences:
            sentences[-1].append(token)
            continue
        current.append(token)
        if ends or len(current) >= LONGEST_SENTENCE:
            sentences.append(current)
            current = []
    return [*sentences, current] if current else sentences


def _follows_abbreviation(mark: Token, before: Sequence[Token]) -> bool:
    if mark.word != "." or not before:
        return False
    last = before[-1]
    return last.word in _ABBREVIATIONS or (len(last.text) == 1 and last.text.isupper())
