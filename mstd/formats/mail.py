"""The subject and the text of one e-mail. Attachments are never opened."""

import base64
import re
from collections.abc import Iterator
from email.errors import InvalidBase64LengthDefect
from email.message import Message as MimePart
from email.parser import BytesParser
from typing import Any, NamedTuple

from mstd.errors import MstdError
from mstd.formats import limits
from mstd.formats.mail_headers import header_text, iso_date, sender_of
from mstd.formats.mail_text import as_sent, decode_labelled, html_text, unwrap

_MAIL_HEADERS = ("from", "to", "subject", "date", "message-id", "received", "content-type", "mime-version")
_ENCRYPTED = ("multipart/encrypted", "application/pkcs7-mime", "application/x-pkcs7-mime")
_MOST_PARAMETERS = 30
_MOST_MARKUP = 20  # bytes of a text part for each character of a message
_WORD = re.compile(r"\w+")
_NOT_BASE64 = re.compile(rb"[^A-Za-z0-9+/]")


class UnreadableMail(MstdError):
    """The message is the cause; the caller knows where the mail stands."""


class Mail(NamedTuple):
    subject: str
    body: str
    sender: str | None
    date: str | None

    @property
    def text(self) -> str:
        return "\n".join(filter(None, (self.subject, self.body)))


def parse_mail(raw: bytes) -> Mail:
    if len(raw) > limits.MAX_MAIL_BYTES:
        raise UnreadableMail(f"larger than the limit of {limits.MAX_MAIL_BYTES:,} bytes for a mail")
    if max(raw.count(b"\n"), raw.count(b"\r")) > limits.MAX_MAIL_LINES:
        raise UnreadableMail(f"has more than the limit of {limits.MAX_MAIL_LINES:,} lines for a mail")
    root = BytesParser(_Part).parsebytes(as_sent(raw))
    headers = {name.lower(): value for name, value in reversed(list(root.raw_items()))}
    if not any(name in headers for name in _MAIL_HEADERS):
        raise UnreadableMail("not an e-mail: it has no mail headers")
    charset = next(filter(None, map(_charset, root.walk())), None)
    mail = Mail(
        header_text(headers.get("subject", ""), charset),
        "\n".join(_paragraphs(root)),
        sender_of(headers.get("from", ""), charset),
        iso_date(headers.get("date", "")),
    )
    if len(mail.text) > limits.MAX_CELL_CHARS:
        raise _too_long()
    return mail


class _Part(MimePart):
    """Enforces the limits while the parser works, since its time and its stack grow with each of them."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.depth, self.family = 0, [0]  # the count of parts is shared by a whole mail

    def attach(self, payload: Any) -> None:
        payload.depth, payload.family = self.depth + 1, self.family
        self.family[0] += 1
        if payload.depth > limits.MAX_MAIL_DEPTH:
            raise UnreadableMail(f"its parts are nested deeper than the limit of {limits.MAX_MAIL_DEPTH}")
        if self.family[0] > limits.MAX_MAIL_PARTS:
            raise UnreadableMail(f"has more than the limit of {limits.MAX_MAIL_PARTS:,} parts")
        super().attach(payload)

    def set_raw(self, name: str, value: str) -> None:
        if len(value) > limits.MAX_MAIL_HEADER_CHARS:
            raise UnreadableMail(f"has a header longer than the limit of {limits.MAX_MAIL_HEADER_CHARS:,} characters")
        if name.lower().startswith("content-"):
            # Reading parameters takes quadratic time, and only a file's long name ever comes in so many pieces.
            value = ";".join(value.split(";", _MOST_PARAMETERS)[:_MOST_PARAMETERS])
        super().set_raw(name, value)

    def get_param(self, param: str, failobj: Any = None, header: str = "content-type", unquote: bool = True) -> Any:
        """Always text. The email package raises on some malformed RFC 2231 parameters, which count as missing."""
        try:
            value = super().get_param(param, failobj, header, unquote)
        except (TypeError, ValueError):
            return failobj
        return value[2] if isinstance(value, tuple) else value


def _charset(part: MimePart) -> str | None:
    return str(part.get_param("charset", "")) or None


def _paragraphs(part: MimePart) -> Iterator[str]:
    kind = part.get_content_type()
    if kind in _ENCRYPTED:
        raise UnreadableMail("it is encrypted")
    if part.is_multipart():
        children = [child for child in part.get_payload() if isinstance(child, MimePart) and not _is_attached(child)]
        if kind.startswith("message/") and children and (subject := children[0].get("subject")):
            yield header_text(str(subject), None)
        yield from _alternatives(children) if kind == "multipart/alternative" else _all(children)
    elif kind.startswith("multipart/"):
        raise UnreadableMail("it is damaged: its parts do not begin with the boundary that its header names")
    elif kind in ("text/plain", "text/html") and not _is_attached(part):
        text = decode_labelled(_content(part), _charset(part))
        yield from html_text(text) if kind == "text/html" else unwrap(text, _is_cut_inside_words(part))


def _all(parts: list[MimePart]) -> Iterator[str]:
    for part in parts:
        yield from _paragraphs(part)


def _alternatives(parts: list[MimePart]) -> Iterator[str]:
    """They should all say the same. What only a later one says is kept, since that is the one that people see."""
    seen: set[str] = set()
    for part in parts:
        new = [paragraph for paragraph in _paragraphs(part) if not seen.issuperset(_WORD.findall(paragraph))]
        seen.update(word for paragraph in new for word in _WORD.findall(paragraph))
        yield from new


def _is_attached(part: MimePart) -> bool:
    return part.get_content_disposition() == "attachment" or bool(part.get_filename())


def _is_cut_inside_words(part: MimePart) -> bool:
    """With format=flowed and delsp=yes, the space that ends a line is no part of the text."""
    return str(part.get_param("delsp", "")).lower() == "yes"


def _content(part: MimePart) -> bytes:
    if encoding := part.get("content-transfer-encoding"):
        part.replace_header("content-transfer-encoding", str(encoding).strip())
    data = part.get_payload(decode=True)
    if not isinstance(data, bytes):
        return b""
    if len(data) > _MOST_MARKUP * limits.MAX_CELL_CHARS:
        raise _too_long()
    if any(isinstance(defect, InvalidBase64LengthDefect) for defect in part.defects):
        letters = _NOT_BASE64.sub(b"", data)  # cut short: the email package gives up, but the rest can be read
        return base64.b64decode(letters[: len(letters) // 4 * 4])
    return data


def _too_long() -> UnreadableMail:
    return UnreadableMail(f"its text is longer than the limit of {limits.MAX_CELL_CHARS:,} characters for a message")
