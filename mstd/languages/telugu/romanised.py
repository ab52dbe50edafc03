"""Telugu typed in Latin letters: a key that forgives spelling, and a measure of how well a spelling fits."""

import re

from rapidfuzz.distance.Levenshtein import distance

from mstd.languages.telugu.sounds import TABLES, without_glide

_RULES = TABLES["romanised"]
_KEY = str.maketrans(_RULES["key"])
_CAREFUL = str.maketrans(_RULES["spelling"])
_HASTY = str.maketrans(
    {sound: spelling.replace("h", "")[0] for sound, spelling in _RULES["spelling"].items()} | {"I": "i", "U": "u"}
)
_TYPED: list[list[str]] = _RULES["typed"]
_SECOND_GUESSES = [(re.compile(pattern), letters) for pattern, letters in _RULES["second_guesses"]]

_BREATH = re.compile(r"(?<=[bcdgjkpst])h+")
_REPEATED = re.compile(r"([a-z])(?=\1)")
_NASAL = re.compile(r"n(?=[kgcjtdpbs])")
_LONG = re.compile(r"a(?=a)|i(?=i)|u(?=u)|(?<=[bcdgjkpst])h")


def sound_key(sounds: str) -> str:
    return _NASAL.sub("m", _REPEATED.sub("", sounds.translate(_KEY).lower()))


def typed_key(word: str) -> str:
    if "h" in word:
        word = _BREATH.sub("", word)
    for typed, letters in _TYPED:
        if typed in word:
            word = word.replace(typed, letters)
    return without_glide(_NASAL.sub("m", _REPEATED.sub("", word)))


def second_guesses(word: str) -> list[str]:
    return [pattern.sub(letters, word) for pattern, letters in _SECOND_GUESSES if pattern.search(word)]


def typing_misfit(word: str, sounds: str) -> float:
    """Typists leave out length and "h" freely, but seldom add them, and mostly keep a double consonant."""
    unsaid = distance(word, sounds.translate(_CAREFUL), weights=(1, 8, 8))
    if unsaid < 8 and len(word) == len(sounds):
        return 0.2 * unsaid
    hasty = _LONG.sub("", word).replace("ee", "i").replace("oo", "u")
    return 3 * distance(hasty, sounds.translate(_HASTY)) + 0.2 * unsaid
