"""Telugu letters as a string of sounds, in which a suffix is plain concatenation: చంపాడు is camp + ADu."""

from mstd.resources import data_folder, read_toml
from mstd.text.letters import translation_table

GRAMMAR_FOLDER = data_folder("dictionaries") / "te" / "grammar"
TABLES = read_toml(GRAMMAR_FOLDER / "sounds.toml")
VOWELS = frozenset("aAiIuUeEoO")

_NO_VOWEL = "<"  # cancels the "a" of the consonant before it
_BY_LETTER = {
    ord(letter): pattern.format(sound)
    for part, pattern in (("consonants", "{}a"), ("signs", _NO_VOWEL + "{}"), ("letters", "{}"))
    for sound, letters in TABLES[part].items()
    for letter in letters
} | {ord(TABLES["virama"]): _NO_VOWEL}
_SOUNDS = translation_table(_BY_LETTER)
_CONFUSED = bytes.maketrans("".join(TABLES["confused"]).encode(), "".join(TABLES["confused"].values()).encode())
_GLIDES: dict[str, str] = TABLES["glides"]


def sounds_of(letters: str) -> str:
    return letters.translate(_SOUNDS).replace("a" + _NO_VOWEL, "")


def without_glide(word: str) -> str:
    vowel = _GLIDES.get(word[:2])
    return vowel + word[2:] if vowel else word


def script_key(sounds: str) -> str:
    """One spelling for the sounds that writers confuse. Bytes are several times quicker to translate than text."""
    return sounds.encode("ascii", "replace").translate(_CONFUSED).decode()
