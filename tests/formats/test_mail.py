import base64
from email.message import EmailMessage

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.formats import limits
from mstd.formats.mail import Mail, UnreadableMail, parse_mail

SUBJECT, BODY = "موعد الرحلة", "تغادر الحافلة من الساحة الكبيرة صباح يوم الخميس"


def raw(headers, body=b""):
    return f"From: Desk <desk@example.org>\n{headers}\n\n".encode() + body


def composed(charset="utf-8", cte="base64", subtype="plain"):
    mail = EmailMessage()
    mail["Subject"], mail["From"], mail["Date"] = SUBJECT, "desk@example.org", "Tue, 1 Jan 2030 09:00:00 +0300"
    mail.set_content(BODY, subtype=subtype, charset=charset, cte=cte)
    return mail


def nested(depth):
    levels = "".join(f"Content-Type: multipart/mixed; boundary=b{n}x\n\n--b{n}x\n" for n in range(depth))
    return raw(levels.rstrip(), BODY.encode())


@pytest.mark.parametrize("charset", ["utf-8", "windows-1256", "iso-8859-6"])
@pytest.mark.parametrize("cte", ["base64", "quoted-printable", "8bit"])
@pytest.mark.parametrize("subtype", ["plain", "html"])
def test_every_encoding_gives_the_same_mail(charset, cte, subtype):
    expected = Mail(SUBJECT, BODY, "desk@example.org", "2030-01-01T09:00:00+03:00")
    assert parse_mail(composed(charset, cte, subtype).as_bytes()) == expected


@pytest.mark.parametrize(
    ("label", "encoding"),
    [
        ("", "cp1256"),
        ("", "utf-8"),
        ("; charset=iso-8859-6-i", "iso-8859-6"),
        ('; charset="x-cp1256"', "cp1256"),
        ("; charset=unknown-8bit", "cp1256"),
        ("; charset=iso-8859-1", "cp1256"),
        ("; charset=us-ascii", "utf-8"),
        ("; charset=windows-1256", "utf-8"),
        ("; charset=utf-8", "cp1256"),
        ("; charset=rot13", "utf-8"),
        ("; charset*=x; charset*0=y", "utf-8"),
    ],
)
def test_a_missing_unknown_or_wrong_label_does_no_harm(label, encoding):
    mail = parse_mail(f"Subject: {SUBJECT}\nContent-Type: text/plain{label}\n\n{BODY}".encode(encoding))
    assert mail.text == f"{SUBJECT}\n{BODY}"


@pytest.mark.parametrize(
    "saved",
    [
        lambda data: b"\xef\xbb\xbf" + data,
        lambda data: b"\r\n" + data.replace(b"\n", b"\r\n"),
        lambda data: data.replace(b"\n", b"\r"),
        lambda data: data.decode().encode("utf-16"),
        lambda data: b"From desk Tue Jan  1 09:00:00 2030\n" + data,
    ],
)
def test_as_editors_save_it(saved):
    assert parse_mail(saved(composed(cte="8bit").as_bytes())).text == f"{SUBJECT}\n{BODY}"


def test_attachments_are_never_read():
    mail = composed()
    mail.add_attachment("سر", filename="note.txt")
    mail.add_attachment("سر", disposition="inline", filename="note.txt")
    mail.add_attachment(composed(subtype="html"))
    mail.add_attachment(b"%PDF-", maintype="application", subtype="pdf")
    assert parse_mail(mail.as_bytes()).body == BODY


def test_a_file_name_in_many_pieces_still_marks_an_attachment():
    pieces = "".join(f'; name*{number}="a"' for number in range(500))
    assert parse_mail(raw(f"Content-Type: text/plain{pieces}", BODY.encode())).body == ""


def test_a_mail_forwarded_inline_is_read():
    assert parse_mail(raw("Content-Type: message/rfc822", composed().as_bytes())).body == f"{SUBJECT}\n{BODY}"


def test_alternatives_count_once_but_hide_nothing():
    mail = composed()
    mail.add_alternative(f"<p>{BODY}</p><p>سطر آخر</p>", subtype="html")
    assert parse_mail(mail.as_bytes()).body == f"{BODY}\nسطر آخر"


def test_base64_that_was_cut_short_gives_what_is_left():
    cut = base64.b64encode(BODY.encode())[:41]
    assert parse_mail(raw("Content-Transfer-Encoding: BASE64 ", cut)).body.startswith("تغادر الحافلة")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no mail headers"),
        (BODY.encode(), "no mail headers"),
        (raw("Content-Type: multipart/mixed; boundary=b", b"text"), "damaged"),
        (raw("Content-Type: application/pkcs7-mime", b"MIIB"), "encrypted"),
        (nested(5000), "deeper than the limit of 30"),
        (raw("Content-Type: multipart/mixed; boundary=b", b"--b\n\nx\n" * 1001), "limit of 1,000 parts"),
        (raw("Subject: " + "x" * 200_001), "header longer"),
        (raw("Subject: x", b"\n" * 3_000_000), "3,000,000 lines"),
        (raw("Subject: x", b"y" * 1_000_000), "1,000,000 characters"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_mail_names_the_cause(data, cause):
    with pytest.raises(UnreadableMail, match=cause):
        parse_mail(data)


def test_the_limits_themselves_are_allowed(monkeypatch):
    data = nested(limits.MAX_MAIL_DEPTH)
    monkeypatch.setattr(limits, "MAX_MAIL_BYTES", len(data))
    assert parse_mail(data).body == BODY
    with pytest.raises(UnreadableMail, match="bytes for a mail"):
        parse_mail(data + b"\n")


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 900), st.integers(0, 20), st.binary(max_size=8))
def test_damage_gives_a_mail_or_a_clear_error(start, length, junk):
    mail = composed(cte="quoted-printable")
    mail.add_alternative(BODY, subtype="html")
    mail.set_boundary("b")
    data = mail.as_bytes()
    try:
        assert parse_mail(data[:start] + junk + data[start + length :]).text.encode() is not None
    except UnreadableMail as error:
        assert BODY not in str(error)
