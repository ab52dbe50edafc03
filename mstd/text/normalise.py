"""One spelling for all the ways in which the same word is typed."""

import re
import unicodedata

from mstd.text.invisible import strip_invisible

_ACCENTS = re.compile("[\u0300-\u036f\u0483-\u0489\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]")
_ARABIC_MARKS = re.compile("[\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06ed\u08d3-\u08ff]")
_ARABIC_VARIANTS = str.maketrans("ٱٲٳةىیکھہەۃڪ", "اااهييكههههك")
_INDIC_VARIANTS = str.maketrans("ँॉऑॅऍॊॆ", "ंाआेएोे", "\u093c\u0951\u0952\u0c01\u0c3c")
_BOXED = {first + at: ord("a") + at for first in (0x1F150, 0x1F170) for at in range(26)}
_APOSTROPHES = str.maketrans("’‘ʼ", "'''")
_HALF_NASAL = re.compile("[ङञणन]्(?=[कखगघचछजझटठडढतथदधसश])|म्(?=[पफबभ])")
_SPLIT_TELUGU_AI = "\u0c46\u0c56"
# Letters that no step changes. Most words have no other, and looking for one is much quicker than translating.
_NOT_PLAIN = re.compile(
    "[^ \u0621\u0627\u0628\u062a-\u063a\u0641-\u0648\u064a"
    "\u0902\u0905-\u090b\u090f\u0910\u0913-\u0928\u092a-\u0930\u0932\u0935-\u0939\u093e-\u0943\u0947\u0948\u094b-\u094d"
    "\u0c02-\u0c39\u0c3e-\u0c47\u0c4a-\u0c4d]"
)


def decompose(letters: str) -> str:
    """Ligatures, presentation forms and styled letters become plain ones, and marks stand apart: ﬁ is fi."""
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", letters).casefold())


def unbox(letters: str) -> str:
    """Unicode does not decompose the white letters on a black circle or square."""
    return letters.translate(_BOXED)


def strip_accents(letters: str) -> str:
    return _ACCENTS.sub("", letters)


def strip_arabic_marks(letters: str) -> str:
    """Vowel marks and the hamza on a seat are optional, and tatweel only stretches a word on the line."""
    return _ARABIC_MARKS.sub("", letters).replace("\N{ARABIC TATWEEL}", "")


def unify_variants(letters: str) -> str:
    """Letters that writers use for one another: ة and ه, ँ and ं, फ़ and फ."""
    return letters.translate(_ARABIC_VARIANTS).translate(_INDIC_VARIANTS).translate(_APOSTROPHES)


_LETTER_STEPS = (decompose, unbox, strip_invisible, strip_accents, strip_arabic_marks, unify_variants)


class _Letters(dict[int, str]):
    """The steps need no context, so each runs once per character and a word costs one `translate`."""

    def __missing__(self, code: int) -> str:
        letters = chr(code)
        for step in _LETTER_STEPS:
            letters = step(letters)
        if len(self) < 20_000:
            self[code] = letters
        return letters


_LETTERS = _Letters()


def normalise(word: str) -> str:
    if word.isascii():
        return word.lower()
    if _NOT_PLAIN.search(word):
        word = word.translate(_LETTERS)
    if "\N{DEVANAGARI SIGN VIRAMA}" in word:
        word = _HALF_NASAL.sub("\N{DEVANAGARI SIGN ANUSVARA}", word)
    return word.replace(_SPLIT_TELUGU_AI, "\N{TELUGU VOWEL SIGN AI}")
