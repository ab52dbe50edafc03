from types import SimpleNamespace

import pytest

from mstd.formats import ReadOptions, read_messages


@pytest.fixture
def read(tmp_path):
    """Saves content as a file, and reads it back with everything that the reader had to say."""

    def save_and_read(name, content, **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        problems = []
        messages = list(read_messages(tmp_path / name, ReadOptions(**options), problems.append))
        skipped = [problem.row for problem in problems if problem.skipped]
        return SimpleNamespace(messages=messages, texts=[m.text for m in messages], problems=problems, skipped=skipped)

    return save_and_read
