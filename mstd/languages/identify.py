"""Which language a word or a message is in: by Unicode ranges, then by letters and function words."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.tiebreak import likeliest
from mstd.languages.wordlists import word_lists
from mstd.memo import Memo
from mstd.text.normalise import normalise
from mstd.text.tokens import Token, tokenise

# A script stands for its main language until function words say otherwise.
_RANGES = {
    "en": ((0x41, 0x24F), (0x1E00, 0x1EFF)),
    "ar": ((0x600, 0x6FF), (0x750, 0x77F), (0x8A0, 0x8FF), (0xFB50, 0xFDFF), (0xFE70, 0xFEFF)),
    "hi": ((0x900, 0x97F),),
    "bn": ((0x980, 0x9FF),),
    "ta": ((0xB80, 0xBFF),),
    "te": ((0xC00, 0xC7F),),
    "kn": ((0xC80, 0xCFF),),
}
ROMANISED = {"hi": "hi-Latn", "te": "te-Latn"}

_MAIN_RANGES = [(code, chr(ranges[0][0]), chr(ranges[0][1])) for code, ranges in _RANGES.items()]
_ONE_SCRIPT = re.compile("|".join(f"(?P<{code}>[{first}-{last}]+)" for code, first, last in _MAIN_RANGES))
_STRETCHED = re.compile("a(?=a)|i(?=i)|u(?=u)")
_WORD_THRESHOLD = 0.5  # of a word's letters
_MESSAGE_THRESHOLD = 0.3  # of a message's words: other scripts borrow Latin words far more than Latin borrows theirs
_SHORTEST_WITH_ENDING = 6
_SHORTEST_FOR_TIE_BREAK = 5  # words; on fewer, langdetect guesses


class _Markers(NamedTuple):
    words: frozenset[str]
    endings: tuple[str, ...]
    shared: frozenset[str]
    letters: frozenset[str]
    english: frozenset[str]


@cache
def _markers(language: str) -> _Markers:
    lists = word_lists(f"identification/{language}")
    words, endings, shared, letters, english = (lists.get(name, frozenset()) for name in _Markers._fields)
    if language in ("hi", "mr", "ne"):
        words, endings = frozenset(map(normalise, words)), frozenset(map(normalise, endings))
    return _Markers(words - shared, tuple(endings), shared, letters, english)


def identify(text: str) -> str:
    """The language of a message: en, hi, te, ar, hi-Latn, te-Latn, ur, mr, ne, fa, bn, ta, kn, or else "und"."""
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return identify_tokens(tokenise(text))


def identify_tokens(tokens: Sequence[Token]) -> str:
    by_script: dict[str, list[Token]] = {}
    for token in tokens:
        if token.kind == "word":
            by_script.setdefault(word_language(token.word), []).append(token)
    total = sum(map(len, by_script.values()))
    latin = by_script.pop("en", [])
    script = max(by_script, key=lambda code: len(by_script[code]), default="und")
    words = by_script.get(script, [])
    if latin and len(words) < _MESSAGE_THRESHOLD * total:
        return _latin_language([token.word for token in latin])
    if script == "hi":
        return _devanagari_language(words)
    return _arabic_script_language(words) if script == "ar" else script


def romanised_hint(word: str) -> bool:
    """Whether a normalised word looks like romanised Hindi or Telugu. A message with no such word is in neither."""
    return word.isascii() and bool(hinted_languages(word))


def is_shared(word: str, code: str) -> bool:
    """Whether a common word of the romanised language is spelt like one of another: main, to, mar."""
    return word in _markers(ROMANISED[code]).shared


marks_english = _markers("en").words.__contains__


def _script_language(word: str) -> str:
    """The main language of the script that most of a word's letters are in: "en" for Latin, "und" for none."""
    if word.isascii():
        return "en" if word.lower() != word.upper() else "und"
    if one_script := _ONE_SCRIPT.fullmatch(word):
        return str(one_script.lastgroup) if any(map(str.isalpha, word)) else "und"
    letters = Counter(_letter_language(ord(letter)) for letter in word if not letter.isdigit())
    language, count = max(letters.items(), key=lambda item: item[1], default=("und", 0))
    return language if count >= _WORD_THRESHOLD * letters.total() else "und"


def _letter_language(point: int) -> str:
    for language, ranges in _RANGES.items():
        for first, last in ranges:
            if first <= point <= last:
                return language
    return "und"


def _find_hints(word: str) -> tuple[str, ...]:
    """Which of "hi" and "te" a normalised word looks like."""
    if not word.isascii():
        return ()
    short = _STRETCHED.sub("", word)
    listed: tuple[str, ...] = ()
    by_ending: tuple[str, ...] = ()
    for code, variety in ROMANISED.items():
        markers = _markers(variety)
        if word in markers.words or short in markers.words:
            listed += (code,)
        elif len(word) >= _SHORTEST_WITH_ENDING and short.endswith(markers.endings) and word not in markers.english:
            by_ending += (code,)
    return listed or by_ending


word_language = Memo(_script_language).__getitem__
hinted_languages = Memo(_find_hints).__getitem__


def _latin_language(words: list[str]) -> str:
    if not any(map(hinted_languages, words)):
        return "en"
    hindi, telugu, english = map(sum, zip(*map(_latin_votes.__getitem__, words), strict=True))
    if max(hindi, telugu) < max(english, 1.1):
        return "en"
    return "hi-Latn" if hindi >= telugu else "te-Latn"


def _weigh_latin(word: str) -> tuple[float, float, float]:
    """A word's votes for Hindi, Telugu and English. English nouns and verbs say little: all chat borrows them."""
    if marks_english(word):
        return 0, 0, 0.7
    hinted, known = hinted_languages(word), vocabulary().is_word(word)
    common = known and vocabulary().is_common(word)
    if_hinted = 0.5 if common else 1 if known or len(word) < 4 else 1.5
    if_shared, otherwise = 0.15 if common else 0.5, 0 if known else 0.2
    return (
        if_hinted if "hi" in hinted else if_shared if is_shared(word, "hi") else otherwise,
        if_hinted if "te" in hinted else if_shared if is_shared(word, "te") else otherwise,
        0.35 if word in _markers("en").shared else 0.1 * common,
    )


_latin_votes = Memo(_weigh_latin)


def _weigh_devanagari(word: str) -> tuple[float, ...]:
    return _vote(word, _markers("hi")), _vote(word, _markers("mr")), _vote(word, _markers("ne"))


def _vote(word: str, markers: _Markers) -> float:
    if word in markers.words:
        return 1
    return 0.7 * (word.endswith(markers.endings) or not markers.letters.isdisjoint(word))


def _weigh_arabic_script(typed: str) -> tuple[float, ...]:
    """Takes the word as typed, since normalising folds the letters that tell these languages apart."""
    arabic, urdu, persian = map(_markers, ("ar", "ur", "fa"))
    eastern = 0.3 * (not persian.letters.isdisjoint(typed))
    return (
        (typed in arabic.words or typed.startswith(("ال", "وال", "بال")))
        + 0.5 * (not arabic.letters.isdisjoint(typed)),
        (typed in urdu.words or not urdu.letters.isdisjoint(typed)) + eastern,
        (typed in persian.words) + eastern,
    )


_devanagari_votes = Memo(_weigh_devanagari)
_arabic_script_votes = Memo(_weigh_arabic_script)


def _devanagari_language(words: list[Token]) -> str:
    return _elect(("hi", "mr", "ne"), [_devanagari_votes[token.word] for token in words], words)


def _arabic_script_language(words: list[Token]) -> str:
    return _elect(("ar", "ur", "fa"), [_arabic_script_votes[token.text] for token in words], words)


def _elect(languages: tuple[str, ...], votes: list[tuple[float, ...]], words: list[Token]) -> str:
    """The first language is the one that we translate, and it takes evidence to choose another."""
    sums = list(map(sum, zip(*votes, strict=True)))
    if max(sums) == sums[0] or max(sums) < 0.7:
        return languages[0]
    totals = dict(zip(languages, sums, strict=True))
    best = max(totals, key=totals.__getitem__)
    close = [language for language in languages if totals[best] - totals[language] < 0.75]
    if len(close) == 1:
        return best
    if len(words) < _SHORTEST_FOR_TIE_BREAK:
        return languages[0] if languages[0] in close else best
    return likeliest(" ".join(token.text for token in words), languages) or best
