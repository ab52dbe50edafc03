"""Reads a message as terms: its English words and its classes."""

from dataclasses import dataclass

from mstd.errors import InputTooLarge
from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo
from mstd.pipeline import built_in
from mstd.risk.classes import CLASSES, with_classes
from mstd.risk.knowledge import word_lists
from mstd.text.tokens import Token, tokenise

MAX_CHARS = 1_000_000
# These help the SVM, but are no danger in themselves.
_NOT_ANTIGENS = frozenset({"<number>", "<date>", "<mention>"})


@dataclass(frozen=True, slots=True)
class Reading:
    text: str
    lemmas: tuple[str, ...]  # every word and class, in order
    typed: tuple[str, ...]  # the same, with each word's own case and ending

    def antigens(self, preprocess: bool) -> list[str]:
        terms = (term for term in self.lemmas if not _is_stop_word[term]) if preprocess else self.typed
        return [term for term in terms if term not in _NOT_ANTIGENS]


def read(text: str) -> Reading:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    if len(text) > MAX_CHARS:
        raise InputTooLarge(f"the text has {len(text):,} characters, and the limit is {MAX_CHARS:,}")
    english = built_in().render(with_classes(text)).translation
    terms = [_term(token) for token in tokenise(english) if token.kind != "mark"]
    return Reading(text, tuple(lemma for lemma, _ in terms), tuple(typed for _, typed in terms))


def is_class(term: str) -> bool:
    return term.startswith("<")


def _term(token: Token) -> tuple[str, str]:
    """No term holds a digit, so no model holds a number, a code or a part of an address."""
    if token.kind == "link":
        name = token.word[1:].lower() if token.word[1:].lower() in CLASSES else "link"
    elif token.kind == "number":
        name = "number"
    elif any(map(str.isdigit, token.word)):
        name = "word_with_digits"
    else:
        return _lemmas[token.word], token.text
    return (f"<{name.replace('_', ' ')}>",) * 2


def lemma_of(word: str) -> str:
    """The shortest of a word's lemmas, so that "winning", "wins" and "won" are one term."""
    words = vocabulary()
    info = words.info(word)
    # "Number" is not more numb, nor "feed" the past of fee.
    if info and (info.pos == "f" or word.endswith(("er", "est", "eed"))):
        return word
    lemmas = [lemma for lemma in reversed(words.lemmas(word)) if len(lemma) > 2 or word != f"{lemma}s"]
    return min(lemmas or [word], key=len)


def _stops(term: str) -> bool:
    lists, info = word_lists("text"), vocabulary().info(term)
    return (
        len(term) == 1 or term in lists["stop"] or (info is not None and info.pos == "f" and term not in lists["kept"])
    )


_lemmas = Memo(lemma_of)
_is_stop_word = Memo(_stops)
