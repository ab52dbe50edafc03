import mailbox

import pytest

from mstd.formats import UnreadableFile, limits, read_labelled, read_messages

MAIL = "From: a@example.org\nSubject: one\n\ntwo\n"
ENVELOPE = "From a@example.org Tue Jan  1 09:00:00 2030\n"


@pytest.mark.parametrize("name", ["a.eml", "a.EML", "a.txt", "a", "a.mbox"])
def test_mail_is_known_by_its_name_or_its_headers(read, name):
    [message] = read(name, MAIL).messages
    assert (message.text, message.subject, message.user, message.row) == ("one\ntwo", "one", "a@example.org", 1)


@pytest.mark.parametrize("text", ["Subject: one\n\ntwo", "From here on\nwe walk", "From: me\nTo: you\nhello"])
def test_text_that_only_resembles_mail_stays_text(read, text):
    assert len(read("a.txt", text).messages) > 1


def test_the_format_can_be_named(read):
    assert read("a.txt", "Subject: one\n\ntwo", format="mail").texts == ["one\ntwo"]
    assert len(read("a.eml", MAIL, format="text").messages) == 3


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_mbox_is_cut_only_between_mails(read, newline, encoding):
    mbox = f"{ENVELOPE}{MAIL}\nFrom now on\nwe walk\n\n{ENVELOPE}{MAIL}".replace("\n", newline)
    assert read("inbox", mbox.encode(encoding)).texts == ["one\ntwo\nFrom now on\nwe walk", "one\ntwo"]


def test_a_large_mbox_of_the_standard_library(tmp_path):
    box = mailbox.mbox(tmp_path / "a.mbox")
    for number in range(300):
        box.add(f"Subject: {number}\n\n{'x' * (70_000 if number == 7 else 500)}\n")
    box.close()
    assert [message.subject for message in read_messages(tmp_path / "a.mbox")] == list(map(str, range(300)))


def test_a_bad_mail_does_not_stop_an_mbox(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MAIL_BYTES", 100)
    result = read("a.mbox", f"{ENVELOPE}{MAIL}{'x' * 200}\n\n{ENVELOPE}From: b\n\n\n{ENVELOPE}{MAIL}")
    assert (result.skipped, [message.row for message in result.messages]) == ([1, 2], [3])


def test_a_maildir_is_read_with_its_subfolders_but_not_its_drafts_or_indexes(tmp_path):
    box = mailbox.Maildir(tmp_path / "box")
    box.add("Subject: new\n\n")
    box.add_folder("lists").add("Subject: below\n\n")
    (tmp_path / "box" / "cur" / "1.host.csv:2,S").write_text("Subject: seen\n\n")
    (tmp_path / "box" / "tmp" / "2").write_text(MAIL)
    (tmp_path / "box" / "dovecot-uidlist").write_text("3 V1 N2")
    assert [message.text for message in read_messages(tmp_path / "box")] == ["seen", "new", "below"]


def test_an_empty_maildir_is_no_error(tmp_path):
    mailbox.Maildir(tmp_path / "box")
    problems = []
    assert not list(read_messages(tmp_path / "box", on_problem=problems.append))
    assert [problem.cause for problem in problems] == ["holds no messages"]


def test_a_file_that_is_not_mail_is_an_error(read):
    with pytest.raises(UnreadableFile, match=r"a\.eml: not an e-mail"):
        read("a.eml", b"\x89PNG")


def test_mail_has_no_labels(tmp_path):
    (tmp_path / "a.eml").write_text(MAIL)
    with pytest.raises(UnreadableFile, match="no labels"):
        list(read_labelled(tmp_path / "a.eml"))
