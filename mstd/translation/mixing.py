"""Which language's dictionary reads each word of a mixed sentence."""

from collections.abc import Sequence
from functools import cache

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import ROMANISED, hinted_languages, is_shared, marks_english, romanised_hint, word_language
from mstd.languages.registry import PROFILES
from mstd.memo import Memo
from mstd.text.tokens import Token

# Languages that are written in another's script. That one's dictionary would misread them.
_SCRIPTS = {"mr": "hi", "ne": "hi", "ur": "ar", "fa": "ar"}


def _borrowed_from(word: str) -> str:
    """The language of a Latin word that is clearly romanised even in an English sentence: supari."""
    hinted = hinted_languages(word)
    return hinted[0] if hinted and len(word) > 3 and not vocabulary().is_word(word) else ""


_borrowed = Memo(_borrowed_from)
_plain_english: Memo[str, bool] = Memo(lambda word: word_language(word) == "en" and not _borrowed[word])


def is_plain_english(sentence: Sequence[Token], language: str) -> bool:
    if _romanised_code(language):
        return False
    return all(_plain_english[token.word] for token in sentence if token.kind == "word")


@cache
def readers_of(script: str) -> tuple[str, ...]:
    """The languages that we translate from a script."""
    return tuple(code for code in PROFILES if _SCRIPTS.get(code, code) == script)


def runs(sentence: Sequence[Token], language: str) -> list[tuple[str, list[Token]]]:
    """Cuts a sentence where its language changes. A run that is not to be translated has no code."""
    romanised, own_script = _romanised_code(language), _SCRIPTS.get(language)
    found: list[tuple[str, list[Token]]] = []
    run: list[Token] = []
    last_code = None
    code = romanised or (language if language in PROFILES else "")
    for token in sentence:
        if token.kind == "word":
            script = word_language(token.word)
            if script != "en":
                code = language if script == own_script else script
                code = code if code in PROFILES else ""
            elif romanised or code != language:
                code = romanised or _borrowed[token.word]
        if code != last_code:
            run, last_code = [], code
            found.append((code, run))
        run.append(token)
    return found


def is_romanised(tokens: Sequence[Token], index: int, code: str, language: str) -> bool:
    """Whether to look a Latin word up in the dictionary of its run, in a message in `language`."""
    if _romanised_code(language) == code and not _stays_english(tokens, index, code):
        return True
    return _borrowed[tokens[index].word] == code


@cache
def _romanised_code(language: str) -> str:
    """The language that a message's Latin words may be in, besides English."""
    code = language.removesuffix("-Latn")
    return code if code in ROMANISED else ""


def _stays_english(tokens: Sequence[Token], index: int, code: str) -> bool:
    """Whether a Latin word's setting shows that it is not romanised, whatever it could be read as."""
    word, text = tokens[index][:2]
    if is_shared(word, code):
        # "the" in "waiting for the movie"
        before = [token.word for token in tokens[max(index - 2, 0) : index]]
        after = [token.word for token in tokens[index + 1 : index + 3]]
        if not any(map(marks_english, before + after)):
            return False
        return any(map(marks_english, before[-1:] + after[:1])) or not any(map(romanised_hint, before + after))
    if text.islower() or romanised_hint(word):
        return False
    # An acronym among small letters, or a name among words in another script.
    others = [token.text for token in tokens[max(index - 2, 0) : index + 3] if token.kind == "word"]
    return not all(map(str.isascii, others)) or (text.isupper() and len(text) > 1 and not all(map(str.isupper, others)))
