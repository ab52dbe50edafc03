"""What a report says, whichever way it is written: flagged messages, their users, and totals."""

import pickle
import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import IO, NamedTuple

from mstd.formats.findings import Finding, language_name
from mstd.formats.output import UnwritableFile, written_whole
from mstd.formats.reader import Paths, StrPath

Cell = str | int | float | None

REPORT_SUFFIXES = (".xlsx", ".html", ".htm")
CAUTION = (
    "Each flag is a lead for a human reviewer, not a finding of guilt. "
    "The stance “report” marks a victim, a witness or the news, and never counts against the writer."
)
_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_WORDS_PER_USER = 50
_VALUES_PER_DETAIL = 10
_BY_USER = """
    SELECT user, finding FROM findings WHERE user IS NOT NULL WINDOW own AS (PARTITION BY user)
    ORDER BY sum(intent) OVER own DESC, count(*) OVER own DESC, min(rowid) OVER own, rowid
"""


class Section(NamedTuple):
    """A table of a report: a sheet in a workbook, a section in a page."""

    title: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


class Report:
    """Collects findings in an unnamed temporary database, so that memory stays flat, and then writes them.

    `titles` names the domains. Add figures to `totals` and tables to `sections`; use it in a `with` block.
    """

    def __init__(self, title: str, titles: Mapping[str, str]) -> None:
        self.title = title
        self.totals: dict[str, Cell] = {}
        self.sections: list[Section] = []
        self.flagged = 0
        self.stances_by_domain: dict[str, Counter[str | None]] = {domain: Counter() for domain in titles}
        self.languages: Counter[str] = Counter()
        self.detail_names: dict[str, None] = {}
        self._titles = titles
        self._user_detail_names: dict[str, None] = {}
        self._domains_by_day: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._unchecked = 0
        self._store = sqlite3.connect("")
        self._store.execute("CREATE TABLE findings (user, intent, finding)")
        self._store.execute("CREATE TABLE unchecked (row)")

    def __enter__(self) -> "Report":
        return self

    def __exit__(self, *_: object) -> None:
        self._store.close()

    def add(self, finding: Finding) -> None:
        """Messages are listed in the order in which they were added."""
        user = finding.user.encode(errors="surrogatepass") if finding.user else None
        row = (user, finding.stance == "intent", pickle.dumps(finding))
        self._keep("INSERT INTO findings VALUES (?, ?, ?)", row)
        self.flagged += 1
        self.languages[finding.language] += 1
        self.detail_names.update(dict.fromkeys(finding.details))
        self._user_detail_names.update(dict.fromkeys(finding.user_details))
        for domain in finding.domains:
            self.stances_by_domain.setdefault(domain, Counter())[finding.stance] += 1
        if day := _DAY.match(finding.date or ""):
            self._domains_by_day[day[0]].update(finding.domains)

    def add_unchecked(self, place: str, reason: str, text: str = "") -> None:
        """Lists what could not be judged, so that its absence does not pass for a clean result."""
        self._keep("INSERT INTO unchecked VALUES (?)", [pickle.dumps((place, reason, text))])
        self._unchecked += 1

    def save(self, path: StrPath, inputs: Paths = ()) -> None:
        """Writes a workbook or a page, by the suffix: whole or not at all, and never over one of `inputs`."""
        suffix = Path(path).suffix.lower()
        if suffix not in REPORT_SUFFIXES:
            raise UnwritableFile(f"{path}: the name of a report must end in .xlsx or .html")
        with written_whole(path, inputs) as stream:
            self.write(stream, suffix)

    def write(self, stream: IO[bytes], suffix: str) -> None:
        if suffix == ".xlsx":
            from mstd.formats.report_xlsx import write_xlsx

            write_xlsx(self, stream)
        else:
            from mstd.formats.report_html import write_html

            write_html(self, stream)

    def domain_title(self, domain: str) -> str:
        return self._titles.get(domain, domain)

    def findings(self) -> Iterator[Finding]:
        return (pickle.loads(data) for (data,) in self._store.execute("SELECT finding FROM findings ORDER BY rowid"))

    def figures(self) -> dict[str, Cell]:
        (users,) = self._store.execute("SELECT count(DISTINCT user) FROM findings").fetchone()
        return {"Flagged messages": self.flagged, **({"Users": users} if users else {}), **self.totals}

    def by_domain(self) -> Section:
        ranked = sorted(self.stances_by_domain.items(), key=lambda item: -item[1].total())
        rows = [(self.domain_title(domain), n.total(), n["intent"], n["report"]) for domain, n in ranked]
        return Section("By domain", ("Domain", "Messages", "Intent", "Report"), rows)

    def by_language(self) -> Section:
        rows = [(language_name(code), count) for code, count in self.languages.most_common()]
        return Section("By language", ("Language", "Messages"), rows)

    def by_user(self) -> Section:
        """Those with the most intent come first."""
        header = ("User", "Dominant domain", "Based on", "Words", "Flagged", "Intent", "Report")
        users = groupby(self._store.execute(_BY_USER), key=itemgetter(0))
        rows = (self._user_row(pickle.loads(data) for _, data in found) for _, found in users)
        return Section("Users", (*header, *self._user_detail_names), rows)

    def other_sections(self) -> Iterator[Section]:
        if self._domains_by_day:
            domains = [domain for domain, stances in self.stances_by_domain.items() if stances]
            days: list[list[Cell]] = [
                [day, *(found[domain] for domain in domains)] for day, found in sorted(self._domains_by_day.items())
            ]
            yield Section("By date", ("Date", *map(self.domain_title, domains)), days)
        yield from self.sections
        if self._unchecked:
            rows = (pickle.loads(data) for (data,) in self._store.execute("SELECT row FROM unchecked ORDER BY rowid"))
            yield Section("Not checked", ("Source", "Reason", "Text"), rows)

    def _keep(self, statement: str, row: Sequence[object]) -> None:
        try:
            self._store.execute(statement, row)
        except sqlite3.OperationalError as error:
            raise UnwritableFile(f"the report does not fit in the temporary folder: {error}") from error

    def _user_row(self, findings: Iterable[Finding]) -> Sequence[Cell]:
        """What a user only tells of is kept apart, and never outweighs what they mean to do."""
        user = None
        meant, told = _Profile(), _Profile()
        details: dict[str, dict[str, None]] = {name: {} for name in self._user_detail_names}
        for finding in findings:
            user = finding.user
            (meant if finding.stance == "intent" else told).add(finding)
            for name, value in finding.user_details.items():
                if value and len(details[name]) < _VALUES_PER_DETAIL:
                    details[name][value] = None
        profile, basis = (meant, "intent") if meant.messages else (told, "reports only")
        return (
            user,
            self.domain_title(profile.dominant_domain()),
            basis,
            ", ".join(word for word, _ in profile.words.most_common(_WORDS_PER_USER)),
            meant.messages + told.messages,
            meant.messages,
            told.messages,
            *(", ".join(values) for values in details.values()),
        )


class _Profile:
    def __init__(self) -> None:
        self.messages = 0
        self.words: Counter[str] = Counter()
        self._scores: dict[str, tuple[int, float]] = {}

    def add(self, finding: Finding) -> None:
        self.messages += 1
        self.words.update(dict.fromkeys((str(word).lower() for word in finding.words), 1))
        for best in finding.domains[:1]:
            count, total = self._scores.get(best, (0, 0.0))
            self._scores[best] = (count + 1, total + finding.score)

    def dominant_domain(self) -> str:
        """The one that is best in the most messages; of equals, the one with the higher scores."""
        return max(self._scores, key=self._scores.__getitem__, default="")
