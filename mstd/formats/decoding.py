"""Bytes to text: a byte-order mark, then the declared charset, then strict UTF-8, then a guess."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WESTERN = "windows-1252"
_ARABIC = ("windows-1256", "iso-8859-6", "cp720")
# One byte a letter, so that a wrong guess cannot swallow a delimiter or a quote.
_OTHER_CODE_PAGES = ["cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp874", "koi8_r"]
_CHARSETS_THAT_PYTHON_LACKS = {
    "win-1256": "cp1256",
    "cp-1256": "cp1256",
    "windows1256": "cp1256",
    "ms-arab": "cp1256",
    "iso-8859-6-i": "iso-8859-6",
    "iso-8859-6-e": "iso-8859-6",
    "dos-720": "cp720",
    "unicode-1-1-utf-8": "utf-8",
}
_NOT_CHARSETS = {"idna", "punycode", "undefined", "unicode-escape", "raw-unicode-escape"}
# The upper bytes of Latin, Arabic, Devanagari and Telugu letters in UTF-16.
_UTF16_PAGES = b"\x00\x06\x09\x0c"
_LONGEST_HELD = 1 << 16
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
_LETTERS_OR_SIGNS = re.compile(rb"[\xc0-\xff]")
_ARABIC_LETTERS = re.compile("[\u060c-\u0652]")
_COMMONEST_ARABIC_LETTERS = re.compile("[اليمونرتبه]")
_LAST_WHOLE_CHARACTER = re.compile(rb"[\xc0-\xff][\x80-\xbf]{0,3}\Z")


def codec_for(charset: str) -> str | None:
    """Python's name for a charset, or None where it has none."""
    name = charset.strip(" \t\"'").lower().removeprefix("x-")
    try:
        codec = codecs.lookup(_CHARSETS_THAT_PYTHON_LACKS.get(name, name)).name
        b"a".decode(codec, "replace")  # Refuses base64, rot13 and the like.
    except (LookupError, ValueError):
        return None
    return None if codec in _NOT_CHARSETS else codec


def decode(data: bytes, declared: str | None = None) -> str:
    """The text of a whole document. A charset that is unknown, or does not fit, is passed over."""
    codec = codec_for(declared) if declared else None
    if codec and not data.startswith(tuple(mark for mark, _ in _BYTE_ORDER_MARKS)):
        try:
            return data.decode(codec)
        except UnicodeError:
            pass
    return "".join(decode_stream([data], None, lambda _: None))


def marked_encoding(head: bytes) -> str | None:
    """The Unicode encoding that a file's first bytes give away, with or without a mark."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    for upper_bytes, encoding in ((head[1:4096:2], "utf-16-le"), (head[0:4096:2], "utf-16-be")):
        others = len(upper_bytes.translate(None, _UTF16_PAGES))
        if others < 0.3 * len(upper_bytes) and upper_bytes.strip(b"\t") and head.strip(b"\0"):
            return encoding
    return None


def decode_stream(blocks: Iterable[bytes], encoding: str | None, warn: Callable[[str], None]) -> Iterator[str]:
    """Decodes block by block. `warn` hears of each guess, and of bytes that make no sense."""
    blocks = iter(blocks)
    head = next(blocks, b"")
    blocks = chain([head], blocks)
    marked = marked_encoding(head)
    if marked in ("utf-16-le", "utf-16-be") and encoding not in (None, "utf-16"):
        marked = None  # That was only a guess, and the caller knows better.
    said: set[str] = set()

    def warn_once(cause: str) -> None:
        if cause not in said:
            said.add(cause)
            warn(cause)

    if known := marked or encoding:
        return _decode_as(known, blocks, warn_once)
    return map(_UnmarkedDecoder(warn_once).decode, _whole_lines(blocks))


def guess_legacy_encoding(data: bytes) -> str:
    """The likeliest code page of text that is not Unicode.

    Western text has an accent here and there. In other scripts whole words are high bytes.
    """
    runs = _HIGH_BYTES.findall(data[:200_000])
    words = b"".join(run for run in runs if len(_LETTERS_OR_SIGNS.findall(run)) >= 2 < len(run))
    if len(words) < 0.5 * sum(map(len, runs)) or not words:
        return "cp720" if _arabic_fit(b"".join(runs), "cp720") and _in_words(runs) else _WESTERN
    best = max(_ARABIC, key=lambda encoding: _arabic_fit(words, encoding))
    if _arabic_fit(words, best):
        return best

    from charset_normalizer import from_bytes

    match = from_bytes(data[:200_000], cp_isolation=_OTHER_CODE_PAGES).best()
    return match.encoding if match else _WESTERN


def _in_words(runs: list[bytes]) -> bool:
    return sum(map(len, runs)) > 3 * len(runs)


def _arabic_fit(words: bytes, encoding: str) -> int:
    """Zero unless the words come out as Arabic; then, how many of its commonest letters show."""
    text = words.decode(encoding, "replace")
    if len(_ARABIC_LETTERS.findall(text)) < 0.93 * len(text):
        return 0
    return len(_COMMONEST_ARABIC_LETTERS.findall(text))


def _decode_as(encoding: str, blocks: Iterable[bytes], warn: Callable[[str], None]) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    for block, last in chain(((block, False) for block in blocks), [(b"", True)]):
        state = decoder.getstate()
        try:
            yield decoder.decode(block, last)
        except UnicodeError:
            warn(_damaged(encoding.removesuffix("-sig")))
            decoder.setstate(state)
            decoder.errors = "replace"
            yield decoder.decode(block, last)


def _damaged(encoding: str) -> str:
    return (
        f"some bytes are not {encoding} and were read as \ufffd; "
        "if the file has another encoding, name it with --encoding"
    )


def _whole_lines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Moves each block's end back to a line end, or at least out of a UTF-8 character."""
    rest = b""
    for block in blocks:
        block = rest + block
        end = max(block.rfind(b"\n"), block.rfind(b"\r")) + 1
        if not end and len(block) > _LONGEST_HELD:
            unfinished = _LAST_WHOLE_CHARACTER.search(block, max(0, len(block) - 4))
            end = unfinished.start() if unfinished else len(block)
        yield block[:end]
        rest = block[end:]
    yield rest


class _UnmarkedDecoder:
    """Decides line by line, since the first accent of a large file may come very late."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._legacy = _WESTERN

    def decode(self, block: bytes) -> str:
        try:
            return block.decode()
        except UnicodeDecodeError:
            pass
        lines = [(line, self._as_utf8(line)) for line in block.splitlines(keepends=True)]
        if legacy := b"".join(line for line, text in lines if text is None):
            if self._legacy == _WESTERN:
                self._legacy = guess_legacy_encoding(legacy)
            self._warn(
                f"not UTF-8, so its encoding is a guess: {self._legacy}; if that is wrong, name it with --encoding"
            )
        return "".join(text or line.decode(self._legacy, "replace") for line, text in lines)

    def _as_utf8(self, line: bytes) -> str | None:
        try:
            return line.decode()
        except UnicodeDecodeError:
            text = line.decode(errors="replace")
        bad = text.count("\ufffd")
        good = len(text) - len(text.encode("ascii", "ignore")) - bad
        if good <= 2 * bad:
            return None
        self._warn(_damaged("UTF-8"))
        return text
