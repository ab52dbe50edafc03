import time

import pytest

from mstd.moderation import Moderator, Policy


@pytest.fixture
def path(tmp_path):
    return tmp_path / "chat.db"


@pytest.fixture
def open_moderator(path):
    opened = []

    def open_moderator(on_alert=None, detector=None, **numbers):
        opened.append(Moderator(path, detector, Policy(**numbers), on_alert))
        return opened[-1]

    yield open_moderator
    for each in opened:
        each.close()


@pytest.fixture
def moderator(open_moderator):
    return open_moderator()


@pytest.fixture
def wait(monkeypatch):
    """Stops the clock at noon on 1 March 2030, and moves it on when called."""
    now = [1_898_596_800.0]
    monkeypatch.setattr(time, "time", lambda: now[0])

    def wait(days=0, hours=0):
        now[0] += days * 86_400 + hours * 3_600

    return wait


@pytest.fixture
def on_disk(path):
    """Whether the text is anywhere in the file, its log or its index."""
    return lambda text: any(text.encode() in file.read_bytes() for file in path.parent.glob(f"{path.name}*"))


@pytest.fixture
def plan():
    """No line is flagged by itself."""
    return [
        "Did you get the gun?",
        "Yes, and the masks",
        "The bank opens at nine",
        "I have the getaway car, the vault is at the back",
    ]


@pytest.fixture
def talk():
    """Has two people say the lines in turn."""

    def talk(moderator, lines, people=("asha", "ravi")):
        return [moderator.review(line, people[at % 2], people[1 - at % 2]) for at, line in enumerate(lines)]

    return talk
