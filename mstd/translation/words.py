"""What translation hands to the rules."""

from typing import Literal, NamedTuple

Origin = Literal["english", "dictionary", "transliterated", "neural", "symbol"]


class Word(NamedTuple):
    """One English word, number, link or mark. A sense of several words becomes several of these, with one span."""

    text: str  # as it reads in the translation
    lower: str  # normalised; for a respelled token, the word that it stands for
    start: int  # of what it translates, in the caller's string
    end: int
    origin: Origin  # "symbol" is a number, a link or a mark
    pos: str = ""  # the dictionary's part of speech on a sense's words, a symbol's token kind, and else empty
    other_senses: tuple[str, ...] = ()  # the entry's less likely senses, on the first word of the likeliest
    respelled: bool = False
