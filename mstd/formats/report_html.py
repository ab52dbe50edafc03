"""Writes a report as one page that needs no other file and no network."""

import base64
import hashlib
import html
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import IO

from mstd.formats.findings import Finding, Word, language_name, marked_pieces
from mstd.formats.report import CAUTION, Cell, Report, Section
from mstd.formats.safe import printable

_RIGHT_TO_LEFT = ("ar", "ur", "fa")


def write_html(report: Report, stream: IO[bytes]) -> None:
    stream.writelines(f"{part}\n".encode() for part in _page(report))


def highlighted(text: str, words: Iterable[Word]) -> str:
    """The text as HTML, with its matches in `<mark>`."""
    pieces = marked_pieces(text, words)
    return "".join(f'<mark class="{mark}">{_text(piece)}</mark>' if mark else _text(piece) for piece, mark in pieces)


def _text(value: Cell) -> str:
    if isinstance(value, str):
        return html.escape(printable(value))
    return "" if value is None else f"{value:,}" if isinstance(value, int) else f"{value:.3f}"


def _page(report: Report) -> Iterator[str]:
    style, script = (Path(__file__).with_name(f"report.{kind}").read_text("utf-8") for kind in ("css", "js"))
    # A second guard behind escaping: the browser loads nothing, and runs only our own script.
    policy = f"default-src 'none'; base-uri 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    yield f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<title>{_text(report.title)}</title>
<style>{style}</style>
</head>
<body>
<header><h1>{_text(report.title)}</h1><p>{CAUTION}</p></header>
<main>
<div class="overview"><section><h2>Totals</h2><dl>"""
    for name, value in report.figures().items():
        yield f"<div><dt>{_text(name)}</dt><dd>{_text(value)}</dd></div>"
    yield "</dl></section>"
    yield from _chart(report)
    yield "</div>"
    yield from _messages(report)
    for section in chain([report.by_user()], report.other_sections()):
        yield from _section(section)
    yield f"</main>\n<script>{script}</script>\n</body>\n</html>"


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _chart(report: Report) -> Iterator[str]:
    ranked = sorted(report.stances_by_domain.items(), key=lambda item: -item[1].total())
    longest = max((stances.total() for _, stances in ranked), default=0) or 1
    yield f'<section><h2>By domain {_stance("intent")} {_stance("report")}</h2><div class="chart">'
    for domain, stances in ranked:
        intent, others = stances["intent"], stances.total() - stances["intent"]
        yield (
            f"<span>{_text(report.domain_title(domain))}</span>"
            f'<svg viewBox="0 0 {longest} 1" preserveAspectRatio="none" role="img" '
            f'aria-label="{intent} with intent, {others} reported">'
            f'<rect class="intent" width="{intent}" height="1"/>'
            f'<rect class="report" x="{intent}" width="{others}" height="1"/></svg><b>{stances.total():,}</b>'
        )
    yield "</div></section>"


def _stance(stance: str | None) -> str:
    return f'<span class="stance {_text(stance)}">{_text(stance)}</span>' if stance else ""


def _messages(report: Report) -> Iterator[str]:
    key = '<mark class="evidence">evidence</mark> <mark class="context">context</mark>'
    yield f'<section><h2>Flagged messages <span class="key">{key}</span></h2>'
    if not report.flagged:
        yield "<p>Nothing was flagged.</p></section>"
        return
    domains = {domain: report.domain_title(domain) for domain, found in report.stances_by_domain.items() if found}
    yield '<div id="filters" hidden>'
    yield _filter("domain", domains)
    yield _filter("stance", {"intent": "intent", "report": "report"})
    yield _filter("language", {code: language_name(code) for code, _ in report.languages.most_common()})
    yield """<label>Search <input id="search" type="search" dir="auto"></label><output id="shown"></output></div>
<div class="scroll"><table id="messages">
<thead><tr><th>From</th><th>Original</th><th>English</th><th>Words</th><th>Verdict</th></tr></thead><tbody>"""
    for finding in report.findings():
        yield _message(finding, report)
    yield '</tbody></table></div><button id="more" hidden>Show more</button></section>'


def _filter(name: str, choices: dict[str, str]) -> str:
    options = "".join(f'<option value="{_text(value)}">{_text(label)}</option>' for value, label in choices.items())
    return f'<label>{name.title()} <select id="{name}"><option value="">All</option>{options}</select></label>'


def _message(finding: Finding, report: Report) -> str:
    details = (f"{_text(name)}: <bdi>{_text(value)}</bdi>" for name, value in finding.details.items() if value)
    origin = "".join(f"<small>{line}</small>" for line in (_text(finding.date), _text(finding.place), *details) if line)
    # An Arabic message may well open with a Latin name or link, which would mislead dir="auto".
    direction = "rtl" if finding.language in _RIGHT_TO_LEFT else "auto"
    glosses = {word.text: word.english if str(word) != word.text else "" for word in finding.words}
    words = "".join(f"<li><bdi>{_text(typed)}</bdi> <i>{_text(english)}</i></li>" for typed, english in glosses.items())
    titles = "".join(f"<b>{_text(report.domain_title(domain))}</b>" for domain in finding.domains)
    return (
        f'<tr data-domain="{_text("/".join(finding.domains))}" data-stance="{_text(finding.stance)}" '
        f'data-language="{_text(finding.language)}">'
        f"<td><b><bdi>{_text(finding.user)}</bdi></b>{origin}</td>"
        f'<td><p class="original" lang="{_text(finding.language)}" dir="{direction}">'
        f"{highlighted(finding.text, finding.words)}</p><small>{_text(language_name(finding.language))}</small></td>"
        f'<td><p dir="ltr">{_text(finding.translation)}</p></td><td><ul>{words}</ul></td>'
        f"<td>{titles}{_stance(finding.stance)} {finding.score:.2f}</td></tr>"
    )


def _section(section: Section) -> Iterator[str]:
    rows = iter(section.rows)
    if (first := next(rows, None)) is None:
        return
    names = (_cell("th", name, like) for name, like in zip(section.header, first, strict=False))
    yield f'<section><h2>{_text(section.title)}</h2><div class="scroll"><table>'
    yield f"<thead><tr>{''.join(names)}</tr></thead><tbody>"
    for row in chain([first], rows):
        yield f"<tr>{''.join(_cell('td', value, value) for value in row)}</tr>"
    yield "</tbody></table></div></section>"


def _cell(tag: str, value: Cell, like: Cell) -> str:
    if isinstance(like, int | float):
        return f'<{tag} class="number">{_text(value)}</{tag}>'
    return f"<{tag}><bdi>{_text(value)}</bdi></{tag}>"
