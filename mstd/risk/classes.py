"""Puts classes in the place of links, phone numbers, short codes and sums of money.

A class is written as a mention, `@phone`, which the tokeniser keeps whole and the translator passes through.
"""

import unicodedata
from collections.abc import Iterable
from functools import cache

import regex

from mstd.risk.knowledge import word_lists
from mstd.text.invisible import strip_invisible
from mstd.text.tokens import tokenise

CLASSES = frozenset(
    {"link", "short_link", "odd_link", "email", "mention", "phone", "short_code", "code", "money", "date", "number"}
)
_PHONE_DIGITS = range(8, 16)
_DEFANGED = regex.compile(r"(?i)\bhxxp|\[\.\]")
_REDACTED = regex.compile(r"(?i)[<\[{](?:(?P<link>url|link)|(?P<phone>phone(?:[ _]?number)?))[>\]}]")
_ADDRESS = regex.compile(r"(?i)(?:https?://)?(?:www\.)?(?P<host>[^/?#:]*+)(?::\d++)?(?P<path>.*)")
_RANDOM_PATH = regex.compile(r"/(?=.*(?:\d|\p{Ll}\p{Lu}))[\w-]{3,12}+/?")
_NUMERIC_HOST = r"\d{1,3}(?:\.\d{1,3}){3}"


def with_classes(text: str) -> str:
    text = strip_invisible(unicodedata.normalize("NFKC", text))
    text = _DEFANGED.sub(lambda found: "." if found[0] == "[.]" else "http", text)
    pieces, done = [], 0
    for token in tokenise(text):
        if token.kind == "link":
            pieces += [_mark_plain(text[done : token.start]), _class_of_link(token.text)]
            done = token.end
    return " ".join([*pieces, _mark_plain(text[done:])])


def _mark_plain(text: str) -> str:
    text = _REDACTED.sub(lambda found: f" @{found.lastgroup} ", text)
    return _pattern().sub(lambda found: f" {_class_of(found)} ", text)


def _class_of(found: regex.Match[str]) -> str:
    if found.lastgroup == "link":
        return _class_of_link(found[0])
    if found.lastgroup == "phone" and sum(map(str.isdigit, found[0])) not in _PHONE_DIGITS:
        return "@number"
    return f"@{found.lastgroup}"


def _class_of_link(link: str) -> str:
    if link.startswith("@"):
        return "@mention"
    if "@" in link and "/" not in link:
        return "@email"
    lists = word_lists("links")
    address = _ADDRESS.match(link.rstrip(".,;:!?)]>\"'"))
    host, path = (address["host"].lower(), address["path"]) if address else ("", "")
    if host in lists["wrappers"]:
        return "@link"
    if host in lists["shorteners"] or (len(host.rpartition(".")[0]) <= 7 and _RANDOM_PATH.fullmatch(path)):
        return "@link @short_link"
    unusual = host.rpartition(".")[2] not in lists["usual_endings"] or not host.isascii()
    made_up = regex.search(r"-|\d", host) or any(lure in host for lure in lists["lures"])
    return "@link @odd_link" if unusual or made_up else "@link"


@cache
def _pattern() -> regex.Pattern[str]:
    links, money = word_lists("links"), word_lists("money")
    label = r"[a-z\d-]{1,63}+\."
    amount = r"\d{1,15}+(?:[.,]\d{1,3}+){0,5}+"
    classes = {
        "link": rf"(?<![\w.-])(?:{_NUMERIC_HOST}|(?:{label}){{1,5}}(?-i:{_any(links['plain_endings'])})"
        rf"|(?=[a-z\d.]{{0,63}}(?:-|[a-z]\d))(?:{label}){{1,5}}(?-i:{_any(links['word_endings'])}))\b(?:/\S*+)?",
        "money": rf"(?:\p{{Sc}}|\b{_any(money['before'])}\.?) ?{amount}(?:[km]\b)?"
        rf"|(?<!\d){amount} ?(?:\p{{Sc}}|/-|{_any(money['after'])}\b)",
        "date": r"(?<![\d.-])(?:\d{1,2}[./-]\d{1,2}[./-](?:\d{4}|\d\d)|\d{4}-\d\d-\d\d)(?![.-]?\d)",
        "phone": r"(?<!\d)(?:\+ ?)?\(?\d(?:\)?[ .-]?\(?\d){7,18}+",
        "short_code": r"(?<=\b(?:to|on|2|txt|text|sms|call|dial|no)[ :.]{1,3})(?!(?:19|20)\d\d\b)\d{4,6}+(?!\d)"
        r"|(?<!\d)\d{5,6}(?= (?:पर|pe|par|కు|కి|ki|ku)\b)|(?<=(?:إلى|الى|على|للرقم) )\d{4,6}+(?!\d)",
        "code": r"(?<!\d)(?!(?:19|20)\d\d\b)\d{4,}+",
    }
    return regex.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in classes.items()), regex.IGNORECASE)


def _any(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(regex.escape, sorted(words, key=lambda word: (-len(word), word))))})"
