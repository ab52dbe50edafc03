"""Runs the manual's examples, and follows its links.

Each page runs in an empty folder. Blocks with a title (```csv title="x.csv") are written there first. Then its
```python blocks, which share their names, and the `mstd` lines of its ```sh blocks run in order. ```console is not run.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FENCE = re.compile(r"^ *```(?P<language>\w*)(?P<rest>.*)\n(?P<body>(?s:.*?))^ *```$", re.MULTILINE)
MSTD_LINE = re.compile(r"(?:^|[|&;] +)mstd(?: |$)")
LINK = re.compile(r"\]\(([^)\s]+)[^)]*\)")

needs_bash = pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")


class Block(NamedTuple):
    language: str
    title: str | None
    line: int
    body: str


def blocks_of(page):
    text = page.read_text(encoding="utf-8")
    for fence in FENCE.finditer(text):
        title = re.search(r'title="(.+?)"', fence["rest"])
        yield Block(
            fence["language"], title and title[1], text.count("\n", 0, fence.end("rest")), dedent(fence["body"])
        )


def statements_of(page):
    """The page's examples as one Python program, whose tracebacks point into the page."""
    for language, title, line, body in blocks_of(page):
        assert language not in ("py", "bash", "shell"), f"{page}, line {line + 1}: write python, sh or console"
        if language == "python" and not title:
            source = "\n" * (line + 1) + body
            yield f"exec(compile({source!r}, {str(page)!r}, 'exec'))"
        elif language == "sh" and not title:
            for command in filter(MSTD_LINE.search, body.replace("\\\n", "").splitlines()):
                script = f'mstd() {{ {shlex.quote(sys.executable)} -m mstd "$@"; }}; {command}'
                allowed = (0, 1) if "--check" in command else (0,)
                yield f"assert __import__('subprocess').call(['bash', '-c', {script!r}]) in {allowed}, {command!r}"


def run_examples(page, folder, variables=None):
    for block in blocks_of(page):
        if block.title:
            (folder / block.title).parent.mkdir(parents=True, exist_ok=True)
            (folder / block.title).write_text(block.body, encoding="utf-8")
    return subprocess.run(
        [sys.executable, "-c", "\n".join(statements_of(page))],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1", **(variables or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
    )


def prose_of(page):
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    for link in LINK.findall(re.sub(r"`[^`\n]*`", "", prose_of(page))):
        url = urlsplit(link)
        target = page.parent / unquote(url.path) if url.path else page
        names_a_heading = url.fragment and target.suffix == ".md"
        if not url.scheme and (not target.exists() or (names_a_heading and url.fragment not in anchors_of(target))):
            yield link


@needs_bash
@pytest.mark.parametrize("page", [page for page in PAGES if any(statements_of(page))], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, request):
    uses_spark = any(block.language == "python" and "pyspark" in block.body for block in blocks_of(page))
    done = run_examples(page, tmp_path, request.getfixturevalue("spark_environment") if uses_spark else None)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", [*PAGES, *ROOT.glob("corpora/*/*.md")], ids=lambda page: str(page.relative_to(ROOT)))
def test_the_links_lead_somewhere(page):
    assert not list(broken_links(page))


@needs_bash
@pytest.mark.parametrize(
    ("example", "complaint"),
    [("```python\nassert 1 == 2\n```", 'page.md", line 4'), ("```sh\necho hi | mstd detcet\n```", "detcet")],
)
def test_a_wrong_example_is_noticed(example, complaint, tmp_path):
    (tmp_path / "page.md").write_text(f"# Page\n\n{example}\n")
    done = run_examples(tmp_path / "page.md", tmp_path)
    assert done.returncode == 1
    assert complaint in done.stderr


def test_a_wrong_link_is_noticed(tmp_path):
    (tmp_path / "a.md").write_text("# The `top`\n[a](#the-top) [b](a.md#end) ![c](c.png) [d](https://example.org/d)\n")
    assert list(broken_links(tmp_path / "a.md")) == ["a.md#end", "c.png"]
