"""Recognises English words in other scripts by their sound: किडनैप is kidnap, and أكسفورد is Oxford."""

import re
import unicodedata
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import WordInfo, vocabulary
from mstd.memo import Memo
from mstd.resources import data_folder, read_table, read_toml

_VOWELS = "अआइईउऊएऐओऔ"
_LONG_VOWELS = ("ए", "ओ", "आइ", "आई", "ऐ", "ऊ")
_SIGNS = dict(zip("ािीुूेैोौॆॊऎऒ", "आइईउऊएऐओऔएओएओ", strict=True))
_VIRAMA = "\N{DEVANAGARI SIGN VIRAMA}"
_TELUGU_TO_DEVANAGARI = {point: point - 0x300 for point in range(0xC00, 0xC80)}
_LONGEST_KEY = 3
_BETWEEN_CONSONANTS = re.compile("(?<=[^اوي])(?=[^اوي])")
_SOFT = re.compile("[cg](?=[eiy])")
_FOREIGN_SOUNDS = re.compile("[टडऐ]|[क-ह][क-ह]|ं[क-ह]$")  # what Indian names seldom have, and English words often

# Short words sound like too many names. Counted in consonants.
_SHORTEST_COMMON, _SHORTEST_RARE = 3, 5
_RARE_COST = 4
_GRAVE_LEEWAY = 0.25  # for each consonant: a word of crime is guessed only from its usual spelling
_SHORTEST_NAME = 5  # in Arabic letters

# The sounds of an ending, the parts of speech that take it, and how it is spelt.
_ENDINGS: dict[str, tuple[str, Callable[[str], str]]] = {
    "": ("", str),
    **dict.fromkeys(("स", "ज", "एस", "एज", "ईज", "इज"), ("n", inflection.plural)),
    **dict.fromkeys(("इंग", "यइंग"), ("v", inflection.present_participle)),
    **dict.fromkeys(("ड", "एड"), ("v", inflection.past_participle)),
}


def loanword(word: str) -> str | None:
    """The English word that a normalised word sounds like, if one is close."""
    sounds = _sounds(word)
    consonants = sum(sound not in _VOWELS for sound in sounds)
    if consonants < (_SHORTEST_COMMON if _FOREIGN_SOUNDS.search(sounds) else _SHORTEST_RARE):
        return None
    english = vocabulary()
    candidates = []
    for cost, lemma, ending in _speller(with_rare=consonants >= _SHORTEST_RARE).spell(sounds):
        info, (pos, inflect) = english.info(lemma), _ENDINGS[ending]
        if info is None or pos not in info.pos or cost >= consonants - 1:
            continue
        if cost > consonants * _GRAVE_LEEWAY and lemma in _grave_words():
            continue
        if ending and (info.kind == "name" or consonants == _SHORTEST_COMMON):
            continue
        if info.common or consonants >= _SHORTEST_RARE or (info.kind == "name" and consonants > _SHORTEST_COMMON):
            spelt = lemma.title() if info.kind == "name" else inflect(lemma)
            candidates.append((cost + bool(ending) + _RARE_COST * (not info.common), spelt))
    return min(candidates)[1] if candidates else None


def _sounds(word: str) -> str:
    """One letter a sound, with the built-in vowel written out and a doubled consonant once."""
    sounds: list[str] = []
    for letter in word.translate(_TELUGU_TO_DEVANAGARI).translate(_letters_alike()):
        if letter in _SIGNS or letter == _VIRAMA:
            if sounds[-1:] == ["अ"] and unicodedata.category(letter) != "Lo":
                sounds.pop()
            sounds += _SIGNS.get(letter, "")
        elif "क" <= letter <= "ह":
            sounds += "अ" if sounds[-1:] == [letter] else f"{letter}अ"
        else:
            sounds.append(letter)
    # Hindi does not say a final built-in vowel, and Telugu adds a u to a final consonant.
    silent = "उ" if word >= "\u0c00" else "अ"
    return "".join(sounds).removesuffix(silent)


def foreign_name(word: str) -> str | None:
    """The name in English's vocabulary that an Arabic word spells. Without vowels, other words are too alike."""
    if len(word) < _SHORTEST_NAME:
        return None
    sounds = _BETWEEN_CONSONANTS.sub(".", word)
    found = [(cost, name) for cost, name, _ in _name_speller().spell(sounds) if _is_name(vocabulary().info(name))]
    cost, name = min(found, default=(0, ""))
    return name.title() if name and cost < len(word) - 3 else None


_Costed = list[tuple[str, float, float]]


class _Speller:
    """Spells sounds in every way that the start of one of its words allows."""

    def __init__(self, table: str, words: Iterable[str]) -> None:
        spellings = {key: spelt.replace("-", "").split(" ") for key, spelt in _tables()[table].items()}
        self._spellings = {key: _with_costs(listed) for key, listed in spellings.items()}
        self._spoken = {key: _with_costs(filter(None, listed)) for key, listed in spellings.items()}
        self._next_letters = Memo(self._letters_after, 12_000)
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in words:
            self._by_initial[word[0]].append(word)
        self._starting_with = Memo(self._marked_and_sorted)

    def spell(self, sounds: str) -> Iterator[tuple[float, str, str]]:
        """Spellings of the whole, or of all but an ending: how unusual each is, its letters, and the ending."""
        reached: list[dict[str, float]] = [{"": 0}, *({} for _ in sounds)]
        for index, spellings in enumerate(reached):
            if not spellings:
                continue
            if index > 1 and sounds[index - 1] not in _VOWELS and (index > 2 or sounds[0] in _VOWELS):
                self._add_silent_e(spellings, sounds[: index - 1].endswith(_LONG_VOWELS), sounds[index:] in _ENDINGS)
            if sounds[index:] in _ENDINGS:
                yield from ((cost, letters.lower(), sounds[index:]) for letters, cost in spellings.items())
            for end in range(index + 1, min(index + _LONGEST_KEY, len(sounds)) + 1):
                # The first syllable is always spoken: किलर is not "clear".
                table = self._spoken if end == 2 and sounds[1] == "अ" else self._spellings
                if following := table.get(sounds[index:end]):
                    self._extend(spellings, following, reached[end])

    def _add_silent_e(self, spellings: dict[str, float], lengthened: bool, last: bool) -> None:
        """After a long vowel it is the likelier spelling (state, time), and else the less likely (class, not close)."""
        self._extend(
            {start: cost + (-0.05 if lengthened else 0.5 if last else 2) for start, cost in spellings.items()},
            [("e", 0, 0)],
            spellings,
        )

    def _extend(self, starts: dict[str, float], spellings: _Costed, into: dict[str, float]) -> None:
        next_letters = self._next_letters
        for start, cost in starts.items():
            following = next_letters[start]
            for spelling, price, tie_break in spellings:
                if spelling[:1] in following and spelling[-1:] in next_letters[start + spelling[:-1]]:
                    letters, total = start + spelling, cost + price + tie_break
                    if total < into.get(letters, total + 1):
                        into[letters] = total

    def _marked_and_sorted(self, initial: str) -> list[str]:
        words = self._by_initial.get(initial, [])
        marked = _SOFT.sub(lambda letter: letter[0].upper(), " ".join(words)).split()
        # Most words have no soft letter, and share the vocabulary's string.
        return sorted(word if word == mark else mark for word, mark in zip(words, marked, strict=True))

    def _letters_after(self, start: str) -> str:
        """Those with which some word goes on from this start."""
        if not start:
            return "".join(self._by_initial) + "CG"
        letters, words, size = "", self._starting_with[start[0].lower()], len(start)
        at = bisect_left(words, f"{start} ")
        while at < len(words) and words[at].startswith(start):
            letters += words[at][size]
            at = bisect_left(words, start + chr(ord(letters[-1]) + 1), at)
        return letters


def _with_costs(spellings: Iterable[str]) -> _Costed:
    return [(spelling, min(rank // 2, 2), (rank > 0) / 10) for rank, spelling in enumerate(spellings)]


@cache
def _tables() -> dict[str, dict[str, str]]:
    return read_toml(data_folder("dictionaries") / "en" / "sounds.toml")


@cache
def _grave_words() -> frozenset[str]:
    """English words of crime, with their roots. The Hindi dictionary's serve for every script."""
    senses = {cells[2].partition("|")[0] for _, cells in read_table(data_folder("dictionaries") / "hi" / "crime.tsv")}
    return frozenset(lemma for sense in senses if " " not in sense for lemma in (sense, *vocabulary().lemmas(sense)))


@cache
def _letters_alike() -> dict[int, int]:
    return {ord(letter): ord(other) for letter, other in _tables()["alike"].items()}


@cache
def _speller(with_rare: bool) -> _Speller:
    """The fewer its words, the sooner a wrong spelling is given up."""
    return _Speller("indic", vocabulary().words_that(lambda info: with_rare or info.common or info.kind == "name"))


@cache
def _name_speller() -> _Speller:
    return _Speller("arabic", vocabulary().words_that(_is_name))


def _is_name(info: WordInfo | None) -> bool:
    return info is not None and info.kind == "name" and info.pos == "n"
