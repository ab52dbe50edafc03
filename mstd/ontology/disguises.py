"""The plain spellings that a disguised word could stand for."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice, product

from mstd.resources import data_folder, read_table

MOST_CANDIDATES = 64

_RUN = re.compile(r"(.)\1+")
# Indic scripts share one layout, so a Kannada letter that looks Telugu is a fixed distance from it.
_SISTER_SCRIPTS = {
    **{0xC80 + offset: 0xC00 + offset for offset in range(0x80)},
    **{start + offset: 0x900 + offset for start in (0x980, 0xA80) for offset in range(0x80)},
}


@cache
def _stand_ins(script: str) -> dict[str, str]:
    letters: dict[str, str] = {}
    for _, (of, meant, typed) in read_table(data_folder("domain_rules") / "disguises.tsv"):
        for letter in typed if of == script else "":
            letters[letter] = letters.get(letter, letter if of == "latin" and letter in "il" else "") + meant
    return letters


def unmasked_latin(word: str) -> Iterator[str]:
    """With letters for digits, signs and look-alikes from other scripts: b0mb, k!ll, kіll."""
    stand_ins = _stand_ins("latin")
    choices = [stand_ins.get(letter, letter) for letter in word]
    if all(choice.isascii() and choice.isalpha() for choice in choices):
        yield from map("".join, islice(product(*choices), MOST_CANDIDATES))


def unmasked_native(word: str) -> Iterator[str]:
    stand_ins = _stand_ins("native")
    blocks = {ord(letter) >> 7 for letter in word}
    # A word wholly in Kannada or Bengali is a word of that language.
    if not blocks.isdisjoint((0x900 >> 7, 0xC00 >> 7)):
        word = word.translate(_SISTER_SCRIPTS)
    yield from map("".join, islice(product(*(stand_ins.get(letter, letter) for letter in word)), MOST_CANDIDATES))
    yield "".join(letter for letter in word if not (letter.isascii() or letter.isdigit()))


def unstretched(word: str) -> Iterator[str]:
    """With each run of one letter cut to two or to one: kiiiill gives kiill, kiil, kill and kil."""
    pieces = _RUN.split(word)
    choices = [(piece * 2, piece) if at % 2 else (piece,) for at, piece in enumerate(pieces)]
    return map("".join, islice(product(*choices), MOST_CANDIDATES))
