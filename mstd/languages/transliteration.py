"""Writes Devanagari, Telugu and Arabic words in Latin letters, as a name would be spelt: राजेश is rajesh."""

from pathlib import Path

from mstd.resources import read_toml

_TABLES = read_toml(Path(__file__).with_suffix(".toml"))


def _by_letter(table: dict[str, str]) -> dict[str, str]:
    return {letter: latin for latin, letters in table.items() for letter in letters}


_CONSONANTS, _SIGNS, _SYLLABLES = (_by_letter(_TABLES["indic"][part]) for part in ("consonants", "signs", "syllables"))
_VIRAMAS, _NASALS = _TABLES["indic"]["virama"], _TABLES["indic"]["nasal"]
_ARABIC_CONSONANTS, _ARABIC_VOWELS = (_by_letter(_TABLES["arabic"][part]) for part in ("consonants", "vowels"))
_GLIDES: dict[str, list[str]] = _TABLES["arabic"]["glides"]
_SCHWA = "\N{LATIN SMALL LETTER SCHWA}"
_VOWELS = frozenset(f"aeiou{_SCHWA}")


def transliterate(word: str) -> str:
    """Takes a normalised word and gives lower case. Letters of any other script stay as they are."""
    if word.isascii():
        return word
    if any("\u0600" <= letter <= "\u06ff" for letter in word):
        return _arabic(word)
    devanagari = any("\u0900" <= letter <= "\u097f" for letter in word)
    sounds = _indic_sounds(word, final_nasal="n" if devanagari else "m")
    if devanagari:
        _delete_schwas(sounds)
    return "".join(sounds).replace(_SCHWA, "a") or word


def _indic_sounds(word: str, final_nasal: str) -> list[str]:
    sounds: list[str] = []
    for index, letter in enumerate(word):
        if letter in _CONSONANTS:
            sounds += (_CONSONANTS[letter], _SCHWA)
        elif letter in _SIGNS or letter in _VIRAMAS:
            if sounds[-1:] == [_SCHWA]:
                sounds.pop()
            if letter in _SIGNS:
                sounds.append(_SIGNS[letter])
        elif letter in _NASALS:
            if sounds[-1:] == [_SCHWA]:
                sounds[-1] = "a"
            following = _CONSONANTS.get(word[index + 1 : index + 2])
            sounds.append(final_nasal if following is None else "m" if following[0] in "pbm" else "n")
        else:
            sounds.append(_SYLLABLES.get(letter, letter))
    return sounds


def _delete_schwas(sounds: list[str]) -> None:
    """Hindi leaves the built-in vowel unspoken at a word's end and between two open syllables: कमला is kamla."""

    def is_vowel(index: int) -> bool:
        return 0 <= index < len(sounds) and sounds[index][-1:] in _VOWELS

    if len(sounds) > 2 and sounds[-1] == _SCHWA and (is_vowel(len(sounds) - 3) or sounds[-2] not in ("r", "y", "v")):
        sounds.pop()
    for index in range(len(sounds) - 3, 1, -1):
        if sounds[index] == _SCHWA and is_vowel(index - 2) and not is_vowel(index + 1) and is_vowel(index + 2):
            sounds[index] = ""


def _arabic(word: str) -> str:
    """Short vowels are not written, so an "a" is guessed wherever consonants would be too many to say."""
    article = "al-" if word.startswith("ال") and len(word) > 4 else ""
    letters = word[2:] if article else word
    sounds: list[str] = []
    for index, letter in enumerate(letters):
        after_vowel = bool(sounds) and sounds[-1] in _VOWELS
        if letter in _GLIDES:
            consonant, vowel = _GLIDES[letter]
            if sounds == ["a"]:
                sounds[0] = vowel
            else:
                sounds.append(consonant if not sounds or sounds[-1] == "a" or (after_vowel and vowel == "i") else vowel)
        elif letter == "ه" and index == len(letters) - 1 and sounds and not after_vowel:
            sounds.append("a")
        elif letter in _ARABIC_VOWELS:
            if sounds[-1:] != [_ARABIC_VOWELS[letter]]:
                sounds.append(_ARABIC_VOWELS[letter])
        else:
            crowded = len(sounds) == 1 or (len(sounds) > 1 and sounds[-2] not in _VOWELS)
            if crowded and not after_vowel and letter in _ARABIC_CONSONANTS:
                sounds.append("a")
            sounds.append(_ARABIC_CONSONANTS.get(letter, letter))
    return article + "".join(sounds)
