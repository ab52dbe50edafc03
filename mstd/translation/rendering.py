"""What a reader gets from translated words: the text, and how much of the source it covers."""

from collections.abc import Sequence

from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo
from mstd.text.tokens import Token
from mstd.translation.words import Word

_DIGITS = {zero + digit: str(digit) for zero in (0x660, 0x6F0, 0x966, 0xC66) for digit in range(10)}
_ENGLISH_SYMBOLS = str.maketrans("।॥۔،؛؟٪«»", '...,;?%""')
_CLOSING = frozenset(".,;:!?%)]}”’…")
_OPENING = frozenset("([{“‘#$£€₹")
_JOINING = frozenset("-/_")
_SENTENCE_ENDS = frozenset(".!?\n\r")


def render(words: Sequence[Word]) -> str:
    """The words as text, with English spacing, capitals and punctuation."""
    pieces: list[str] = []
    starts_sentence, joined, in_quote = True, True, False
    for last, word in zip((*words[:1], *words), words, strict=False):
        text, _, start, _, origin, pos, _, _ = word
        touches = start == last.end
        if pos == "mark":
            text = text.translate(_ENGLISH_SYMBOLS)
            if text in ('"', "'"):
                in_quote = not in_quote
                closes, opens = not in_quote, in_quote
            else:
                inside = text.isspace() or (text in _JOINING and touches)
                closes = inside or text[0] in _CLOSING or (touches and last.pos == "mark")
                opens = inside or text in _OPENING
            pieces.append(text if joined or closes else f" {text}")
            joined, starts_sentence = opens, starts_sentence or text[0] in _SENTENCE_ENDS
        else:
            if pos == "number":
                text = text.translate(_DIGITS)
            elif starts_sentence and origin != "symbol":
                text = text[:1].upper() + text[1:]
            joined = joined or (touches and last.pos == "number" and origin == "english")  # 1980s
            pieces.append(text if joined else f" {text}")
            joined = starts_sentence = False
    return "".join(pieces)


_is_english: Memo[str, bool] = Memo(lambda word: vocabulary().is_word(word))


def coverage(words: Sequence[Word], tokens: Sequence[Token] | None = None) -> float:
    """The share of source words that were English or in a dictionary; 1.0 when there are none.

    Without the source's tokens, words that were merged (a verb and its auxiliaries, an idiom) count as one.
    """
    missed = {
        word.start
        for word in words
        if word.origin == "transliterated" or (word.origin == "english" and not _is_english[word.lower])
    }
    if not missed:
        return 1.0
    if tokens is None:
        total = len({word.start for word in words if word.origin != "symbol"})
    else:
        total = [token.kind for token in tokens].count("word")
    return 1 - len(missed) / total if total else 1.0
