"""Telugu typed in Latin letters: a key that forgives spelling, and a measure of how well a spelling fits."""

import re
from collections.abc import Callable
from functools import cache

from mstd.languages.telugu.sounds import GRAMMAR_FOLDER, TABLES, without_glide
from mstd.resources import read_table

_RULES = TABLES["romanised"]
_KEY = bytes.maketrans("".join(_RULES["key"]).encode(), "".join(_RULES["key"].values()).encode())
_SECOND_GUESSES = [(re.compile(pattern), letters) for pattern, letters in _RULES["second_guesses"]]
_TYPED: dict[str, str] = _RULES["typed"]
_TYPED_LETTERS = re.compile("|".join(_TYPED))
# A list is quicker to translate by than a dict.
_CAREFUL = [_RULES["spelling"].get(chr(code), chr(code)) for code in range(128)]
_HASTY = bytes(ord(spelling[0]) for spelling in _CAREFUL).ljust(256, b"?")

_MARKS = re.compile(r"(?<=[bcdgjkpst])h+|(?<=a)a|(?<=i)i|(?<=u)u")  # of breath and of length
_REPEATED = re.compile(r"([a-z])(?=\1)")
_NASAL = re.compile(r"n(?=[kgcjtdpbs])")

_WRONG_LETTER = 3
_UNMARKED = 0.1
_MISMARKED = 12  # times what a mark that is left out costs


def could_be_telugu(word: str) -> bool:
    """Typists write "ch", never a lone "c"."""
    return word.isascii() and ("c" not in word or "ch" in word)


def sound_key(sounds: str) -> str:
    return _fold(sounds.encode("ascii", "replace").translate(_KEY).lower().decode())


def _fold(letters: str) -> str:
    letters = _REPEATED.sub("", letters)
    return _NASAL.sub("m", letters) if "n" in letters else letters


class Spelling:
    """A typed word. Typists leave out length and "h" freely but seldom add them, and mostly keep a double letter."""

    __slots__ = ("_careful", "_hasty", "key")

    def __init__(self, word: str) -> None:
        if word[-1] == word[-2:-1] != "a":
            word = word.rstrip(word[-1]) + word[-1] * (2 if word[-1] in "eo" else 1)  # stretched: chesavvv
        careful = without_glide(_TYPED_LETTERS.sub(_retyped, word))
        hasty = _MARKS.sub("", careful)
        self.key = _fold(hasty.replace("f", "p"))
        self._careful, self._hasty = careful.replace("m", "n"), hasty.replace("m", "n").encode()

    def misfit(self, sounds: str) -> float:
        sounds, distance = sounds.replace("cc", "c"), _edit_distance()
        if "th" in self._careful and b"tt" not in self._hasty:
            sounds = sounds.replace("tt", "t")  # "th" often stands for the double letter: kathi
        wrong = distance(self._hasty, sounds.encode().translate(_HASTY))
        marks = distance(self._careful, sounds.translate(_CAREFUL), weights=(1, _MISMARKED, _MISMARKED))
        return _WRONG_LETTER * wrong + _UNMARKED * marks


@cache
def _edit_distance() -> Callable[..., int]:
    """Telugu in its own script does without rapidfuzz, which takes a while to import."""
    from rapidfuzz.distance.Levenshtein import distance

    return distance


def _retyped(letters: re.Match[str]) -> str:
    return _TYPED[letters[0]]


def second_guesses(word: str) -> list[str]:
    return [pattern.sub(letters, word) for pattern, letters in _SECOND_GUESSES if pattern.search(word)]


def chat_spellings() -> dict[str, list[str]]:
    """Spellings that are too short or too ambiguous for the key, and the Telugu words that they stand for."""
    rows = read_table(GRAMMAR_FOLDER / "romanised.tsv")
    return {typed: words.split() for _, (words, spellings) in rows for typed in spellings.split()}
