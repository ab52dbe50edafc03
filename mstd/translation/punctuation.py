"""Keeps punctuation from cutting up a phrase that has to be matched, parsed and moved as a whole."""

from collections.abc import Callable, Sequence

from mstd.text.tokens import Token

_PAIRS = {'"': '"', "'": "'", "“": "”", "‘": "’", "(": ")"}
_LONGEST_ASIDE = 3  # words: a title or an abbreviation, and not yet speech
_IN_NUMBERS = frozenset("-–/%$£€₹")


def without_inner_marks(tokens: Sequence[Token], is_name: Callable[[Sequence[Token]], bool]) -> Sequence[Token]:
    """Drops what joins a compound or a hashtag, and marks around a name that would part it from its postposition."""
    dropped = set()
    for index, token in enumerate(tokens):
        if token.kind != "mark":
            continue
        if token.word in ("-", "_") and _joins_words(tokens, index):
            dropped.add(index)
        elif token.word in _PAIRS and index not in dropped:
            for end in range(index + 1, min(index + _LONGEST_ASIDE + 2, len(tokens) - 1)):
                if tokens[end].kind == "mark":
                    encloses = tokens[end].word == _PAIRS[token.word] and tokens[index + 1].start == token.end
                    if encloses and is_name(tokens[index + 1 : end]):
                        dropped |= {index, end}
                    break
    return [token for index, token in enumerate(tokens) if index not in dropped] if dropped else tokens


def is_part_of_number(tokens: Sequence[Token], index: int) -> bool:
    """£120, 40%, 555-0100."""
    mark = tokens[index]
    return mark.word in _IN_NUMBERS and any(
        token.kind == "number" and (token.end == mark.start or token.start == mark.end)
        for token in tokens[max(index - 1, 0) : index + 2]
    )


def _joins_words(tokens: Sequence[Token], index: int) -> bool:
    if not 0 < index < len(tokens) - 1:
        return False
    before, mark, after = tokens[index - 1 : index + 2]
    return before.kind == after.kind == "word" and before.end == mark.start and mark.end == after.start
