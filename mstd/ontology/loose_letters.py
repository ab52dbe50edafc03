"""Words that are typed letter by letter (b o m b, k.i.l.l, ق ت ل), or run together in a hashtag."""

import unicodedata
from collections.abc import Iterator, Sequence

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import romanised_hint, word_language
from mstd.memo import Memo
from mstd.ontology.disguises import unmasked_latin
from mstd.ontology.evidence_words import EvidenceWords
from mstd.text.tokens import Token

SEPARATORS = frozenset(".-_*/,~'·•+")
FEWEST_LETTERS, FEWEST_SYLLABLES = 3, 2
MOST_LETTERS = 14  # of one word

_VIRAMAS = "\N{DEVANAGARI SIGN VIRAMA}\N{TELUGU SIGN VIRAMA}"
_LONGEST_SYLLABLE, _LONGEST_ARABIC, _LONGEST_INDIC = 6, 10, 20  # in characters

Piece = tuple[int, int, str]  # its first letter, the one after its last, and its word if it is one


def is_letter(word: str) -> bool:
    """One letter, or one syllable of an Indic script."""
    if len(word) == 1:
        return word.isalpha() or word.isdecimal() or word in "!@$"
    if len(word) > _LONGEST_SYLLABLE or word.isalpha() or not word[:1].isalpha():
        return False
    for at, letter in enumerate(word[1:]):
        if not (word[at] in _VIRAMAS if letter.isalpha() else unicodedata.category(letter)[0] == "M"):
            return False
    return True


class LooseLetters:
    def __init__(self, evidence: EvidenceWords) -> None:
        self._evidence, self._english = evidence, vocabulary()
        self._is_function_syllable = Memo(self._translates_to_function_word, 2_000).__getitem__
        self._word_of = Memo(self._spelt_by, 5_000).__getitem__

    def runs(self, tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
        """Where single letters follow one another, with at most a dot or a dash between them."""
        run: list[int] = []
        for at in [at for at, token in enumerate(tokens) if is_letter(token.word)]:
            if run and at - run[-1] > 1 + (tokens[at - 1].word in SEPARATORS):
                if len(run) > 1 and self._may_spell([tokens[each] for each in run]):
                    yield run[0], run[-1] + 1
                run = []
            run.append(at)
        if len(run) > 1 and self._may_spell([tokens[each] for each in run]):
            yield run[0], run[-1] + 1

    def _may_spell(self, letters: list[Token]) -> bool:
        """Hindi has many words of one syllable, and है कि is no disguise."""
        words = [token.word for token in letters if token.kind == "word"]
        if all(map(self._is_function_syllable, words)):
            return False
        return len(letters) >= (FEWEST_SYLLABLES if word_language(letters[0].word) in ("hi", "te") else FEWEST_LETTERS)

    def _translates_to_function_word(self, letter: str) -> bool:
        return word_language(letter) in ("hi", "te") and len(letter) > 1 and self._evidence.is_function_word(letter)

    def segment(self, letters: Sequence[str], fewest: int) -> list[Piece]:
        """The cut into the fewest real words, or nothing where no word of `fewest` letters is evidence."""
        best: list[tuple[float, int, str]] = [(0, 0, "")]
        for last in range(1, len(letters) + 1):
            options = [(best[last - 1][0] + 2, last - 1, "")]
            for first in range(max(0, last - MOST_LETTERS), last):
                if word := self._word_of("".join(letters[first:last])):
                    options.append((best[first][0] + 1 - 0.1 * (word in self._evidence.alone), first, word))
            best.append(min(options))
        pieces, last = [], len(letters)
        while last:
            _, first, word = best[last]
            pieces.append((first, last, word))
            last = first
        telling = any(word and last - first >= fewest and word in self._evidence for first, last, word in pieces)
        return pieces[::-1] if telling else []

    def _spelt_by(self, letters: str) -> str:
        evidence, count = self._evidence.english, len(letters)
        if not letters.isascii():
            longest = _LONGEST_ARABIC if word_language(letters[0]) == "ar" else _LONGEST_INDIC
            return letters if count <= longest and self._evidence.in_dictionary(letters) else ""
        if not letters.isalpha():
            plain = (word for word in unmasked_latin(letters) if word in evidence)
            return next(plain, "") if 2 * sum(map(str.isalpha, letters)) >= count > 3 else ""
        known = letters in evidence or self._english.is_common(letters) or (count > 3 and romanised_hint(letters))
        return letters if (known and count > 1) or letters in ("a", "i", "u") else ""
