from base64 import b64encode
from io import BytesIO

import pytest

from mstd.formats.mail_headers import header_text, iso_date, sender_of, with_header

WORD = "مرحبا"


def encoded(data, charset="utf-8"):
    return f"=?{charset}?B?{b64encode(data).decode()}?="


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (f"{encoded(WORD.encode()[:3])}\r\n {encoded(WORD.encode()[3:])}", WORD),
        (f"Re: {encoded(WORD.encode('cp1256'), 'windows-1256')} 2", f"Re: {WORD} 2"),
        (encoded(WORD.encode("iso-8859-6"), "iso-8859-6-i"), WORD),
        (encoded(WORD.encode(), "utf-8*ar"), WORD),
        ("=?utf-8?q?a_=D9=85?=", "a م"),
        ("=?utf-8?B?A?=", "=?utf-8?B?A?="),
        (WORD.encode().decode("ascii", "surrogateescape"), WORD),
    ],
)
def test_header_text(value, text):
    assert header_text(value, None) == text


@pytest.mark.parametrize(
    ("value", "sender"),
    [('"<x@example.org>" <a@example.org>', "a@example.org"), ("a@example.org", "a@example.org"), ("", None)],
)
def test_sender(value, sender):
    assert sender_of(value, None) == sender


@pytest.mark.parametrize(("value", "date"), [("yesterday", "yesterday"), ("", None), ("1 Jan 2030 99:00",) * 2])
def test_a_bad_date_stays_as_written(value, date):
    assert iso_date(value) == date


@pytest.mark.parametrize(
    ("mail", "expected"),
    [
        (b"A: 1\n\nbody\xff", b"X: v\nA: 1\n\nbody\xff"),
        (b"A: 1\r\n\r\nX: body\r\n", b"X: v\r\nA: 1\r\n\r\nX: body\r\n"),
        (b"From me\nA: 1\n\n", b"From me\nX: v\nA: 1\n\n"),
        (b"x : forged\n\tfolded\nA: 1\n kept\nX: again\nXY: 2\n\n", b"X: v\nA: 1\n kept\nXY: 2\n\n"),
        (b"A: 1\n\r\nX: forged\n\n", b"X: v\nA: 1\n\r\n\n"),
        (b" stray\nA: 1\n", b" stray\nX: v\nA: 1\n"),
        (b"\xef\xbb\xbfX: forged\nA: 1", b"\xef\xbb\xbfX: v\nA: 1"),
        (b"\nX: body", b"X: v\n\nX: body"),
        (b"", b"X: v\n"),
    ],
)
def test_with_header(mail, expected):
    assert b"".join(with_header(BytesIO(mail), "X", "v")) == expected
