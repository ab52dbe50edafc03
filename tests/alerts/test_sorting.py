import mailbox
import os

import pytest

from mstd import MstdError
from mstd.alerts import AlertFilter
from mstd.alerts.sorting import sort_mail

THREAT = "From: a@example.org\r\nSubject: x\r\n\r\nسنفجر الجسر غدا  \r\n\r\n".encode("cp1256")
REPORT = "From: b@example.org\nSubject: y\n\nانفجرت سيارة أمس\n".encode()


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "1.eml").write_bytes(THREAT)
    (tmp_path / "in" / "2.eml").write_bytes(REPORT)
    return tmp_path / "in"


def sort(source, problems=None):
    return sort_mail(
        source, source.parent / "out", AlertFilter.default(), ([] if problems is None else problems).append
    )


def contents(inbox):
    out = inbox.parent / "out"
    return {f"{p.parts[-3]}/{p.parts[-2]}": p.read_bytes() for p in out.glob("*/*/*")}, len(list(out.glob("*/*/*")))


def test_mail_is_copied_byte_for_byte_into_real_maildirs(inbox):
    assert sort(inbox) == {"alert": 1, "informative": 1}
    assert contents(inbox) == ({"alert/new": THREAT, "informative/new": REPORT}, 2)
    assert [mail["from"] for mail in mailbox.Maildir(inbox.parent / "out" / "alert", create=False)] == ["a@example.org"]
    assert [path.read_bytes() for path in sorted(inbox.iterdir())] == [THREAT, REPORT]


@pytest.mark.parametrize("moved_to", ["alert/new/{}", "alert/cur/{}:2,S", "informative/cur/1700000000.M1P2.host:2,"])
def test_a_second_run_copies_nothing_even_after_a_reviewer_has_been(inbox, moved_to):
    sort(inbox)
    out = inbox.parent / "out"
    [copy] = (out / "alert" / "new").iterdir()
    copy.rename(out / moved_to.format(copy.name))
    assert sort(inbox) == {"already there": 2}
    assert contents(inbox)[1] == 2


def test_an_interrupted_run_leaves_no_half_mail_and_the_next_one_finishes(inbox, monkeypatch):
    def stop_at_the_second(descriptor):
        if any((inbox.parent / "out" / "alert" / "new").iterdir()):
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "fsync", stop_at_the_second)
        sort(inbox)
    assert contents(inbox) == ({"alert/new": THREAT}, 1)
    assert sort(inbox) == {"already there": 1, "informative": 1}


def test_an_mbox_gives_the_mails_that_went_into_it(inbox):
    mbox = inbox.parent / "all.mbox"
    mbox.write_bytes(b"".join(b"From x Mon Jan  1 00:00:00 2030\n" + raw + b"\n" for raw in (THREAT, REPORT, REPORT)))
    assert sort(mbox) == {"alert": 1, "informative": 1, "already there": 1}
    assert contents(inbox)[0]["informative/new"] == REPORT
    assert contents(inbox)[0]["alert/new"] == THREAT


def test_an_unreadable_mail_is_reported_and_left(inbox):
    (inbox / "0.eml").write_bytes(b"\x89PNG\0\0")
    problems = []
    assert sort(inbox, problems) == {"unread": 1, "alert": 1, "informative": 1}
    assert [str(problem) for problem in problems] == [f"{inbox / '0.eml'}: not an e-mail: it has no mail headers"]
    assert (inbox / "0.eml").exists()


def test_a_mail_in_another_language_comes_with_a_warning(inbox):
    (inbox / "1.eml").write_bytes(b"Subject: hello\n\nWe attack at dawn\n")
    problems = []
    sort(inbox, problems)
    assert ["not in Arabic" in problem.cause for problem in problems] == [True]


def test_a_missing_source_makes_no_folders(tmp_path):
    with pytest.raises(MstdError, match="no such file"):
        sort(tmp_path / "nothing")
    assert not list(tmp_path.iterdir())
