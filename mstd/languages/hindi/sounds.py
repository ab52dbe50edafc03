"""The phonetic key on which Devanagari and romanised spellings meet. spelling.toml explains its letters."""

import re
from collections.abc import Sequence
from itertools import compress, count, repeat
from operator import ne

from mstd.languages.hindi.tables import table
from mstd.text.letters import translation_table

Pronunciation = tuple[int, str, int]  # a word's position in a list, its sounds, and the cost of so saying it

_RULES = table("spelling")["romanised"]
LIMIT: int = _RULES["limit"]
_COSTS: dict[str, dict[str, int]] = _RULES["costs"]
_TYPED: list[list[str]] = _RULES["typed"]
_NOT_SIMPLE = re.compile("|".join([r"(.)\1\1", *(re.escape(letters).replace(r"\^", "^") for letters, _ in _TYPED)]))
_NEEDLESS_DOUBLE_COST = 3
_LOST_NASAL_COST = 1
_DIPHTHONG_LIMIT = 4
_CONSONANTS = "bcdghjklmnprstv"
_BETWEEN = b"aeiouyAEIOUYJSZ_=$:+@?"

_ONLY_GAPS = bytes.maketrans(_CONSONANTS.encode(), b"." * len(_CONSONANTS))  # bytes translate several times faster
_DOUBLED = re.compile(f"([{_CONSONANTS}])[SZ$]?\\1")
_STRETCHED = re.compile(r"(.)\1\1+")
_LETTERS = translation_table(
    {
        ord(letter): template.format(sound)
        for part, template in (("consonants", "{}_"), ("signs", "<{}"), ("syllables", "{}"))
        for sound, letters in _RULES[part].items()
        for letter in letters
    }
)
# A pattern that starts with a letter, and looks behind afterwards, is found several times sooner.
_SOUND_CHANGES = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        ("jn", "gy"),
        ("_$(?<=[a-hj-np-tv-zSZ][ryv]_)", "?"),
        ("_$", ""),
        ("M(?=.)|m(?=[pb])", "n"),
        ("(?<=[_AiIuUeEoO])y?(?=[eiI])|(?<=[iI])y", "Y"),
        ("A$", "@"),
        ("y$(?<=[_AoU]y)", "J"),
        ("([_AiIuUeEoO][a-zD][hSZ]?)_(?=[a-zD][hSZ]?[_AiIuUeEoO@])", r"\1="),
    )
]
_VARIANTS = [(re.compile(pattern), replacement, cost) for pattern, replacement, cost in _RULES["variants"]]


def pronunciations(words: Sequence[str]) -> list[Pronunciation]:
    """Each way to say each word. All at once is much quicker."""
    if not words:
        return []
    text = "\n".join(words).translate(_LETTERS).replace("_<", "").replace("<", "")
    for pattern, replacement in _SOUND_CHANGES:
        text = pattern.sub(replacement, text)
    lines = text.split("\n")
    standard = _finish(lines)
    said = list(zip(count(), standard, repeat(0)))
    versions = [(pattern.sub(replacement, text), cost) for pattern, replacement, cost in _VARIANTS]
    for version, cost in (*versions, (text.replace("M", ""), _LOST_NASAL_COST)):
        others = version.split("\n")
        changed = list(compress(count(), map(ne, lines, others)))
        varied = zip(changed, _finish([others[position] for position in changed]), strict=False)
        said += [(position, sounds, cost) for position, sounds in varied if sounds != standard[position]]
    return said


def _finish(lines: list[str]) -> list[str]:
    return mark_doubles("\n".join(lines).replace("D", "d").replace("M", "n")).split("\n")


def simplify(typed: str) -> str:
    """One Latin letter for each consonant, and no letter stretched for effect."""
    if not _NOT_SIMPLE.search(typed):
        return typed
    typed = "^" + (_STRETCHED.sub(r"\1\1", typed) if _STRETCHED.search(typed) else typed)
    for letters, sound in _TYPED:
        if letters in typed:
            typed = typed.replace(letters, sound)
    return typed[1:]


def has_doubles(sounds: str) -> bool:
    return _DOUBLED.search(sounds) is not None


def mark_doubles(sounds: str) -> str:
    return _DOUBLED.sub(lambda double: double[1] + ":", sounds)


def consonants(sounds: bytes) -> bytes:
    return sounds.translate(None, _BETWEEN)


def gaps(sounds: bytes) -> bytes:
    """What stands before, between and after the consonants, with a dot for each of those."""
    return sounds.translate(_ONLY_GAPS)


def spellings(sounds: str, limit: int) -> dict[str, int]:
    """The ways to type a few sounds, with the cost of each."""
    found = {"": 0}
    for sound in sounds:
        longer: dict[str, int] = {}
        for letters, price in _COSTS.get(sound, {sound: 0}).items():
            for start, cost in found.items():
                if cost + price < longer.get(start + letters, limit + 1):
                    longer[start + letters] = cost + price
        found = longer
    return found


def gap_spellings(gap: str, outer: bool) -> dict[str, int]:
    """The ways to type a gap. A word's first or last gap is never left out, and an empty one stays empty."""
    limit = LIMIT if len(gap.strip("SZ:")) < 2 else _DIPHTHONG_LIMIT
    found = spellings(gap if outer or gap.strip("SZ:") else gap + "+", limit)
    if outer and gap.strip("SZ:?"):
        found = {typed: cost for typed, cost in found.items() if typed.strip("$:")}
    doubled = {f":{typed}": cost + _NEEDLESS_DOUBLE_COST for typed, cost in found.items() if cost < 2}
    return doubled | found
