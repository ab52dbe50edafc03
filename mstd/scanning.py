"""Checks every message in files, and writes the results as lines or as a report."""

import codecs
import csv
import io
import os
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO

from mstd.batch import Batch, Scanned, Summary
from mstd.detector import Detector
from mstd.formats.findings import Finding, word_list, words_of
from mstd.formats.messages import OnProblem, OnProgress, Problem, ReadOptions, place, refuse_to_skip
from mstd.formats.output import UnwritableFile, is_an_input, written_whole
from mstd.formats.reader import Paths, StrPath
from mstd.formats.report import REPORT_SUFFIXES, Report
from mstd.formats.safe import csv_text, json_text

__all__ = ["Scanned", "Summary", "scan", "scan_to"]

_JSON_SUFFIXES = (".jsonl", ".ndjson")
_CSV_COLUMNS = (
    *("file", "sheet", "row", "user", "date", "text", "translation", "language"),
    *("suspicious", "domain", "domains", "stance", "score", "words", "warning"),
)


def scan(
    paths: Paths,
    *,
    detector: Detector | None = None,
    options: ReadOptions | None = None,
    workers: int = 1,
    on_problem: OnProblem | None = None,
) -> Iterator[Scanned]:
    """Streams every message with its detection, in order. Without `on_problem`, a row that is skipped raises."""
    batch = Batch(paths, detector, options, workers, on_problem or refuse_to_skip)
    return batch.map(_as_it_is, batch.reader.messages())


def scan_to(
    paths: Paths,
    output: StrPath | IO[bytes],
    *,
    detector: Detector | None = None,
    options: ReadOptions | None = None,
    workers: int = 1,
    only_flagged: bool = False,
    on_problem: OnProblem | None = None,
    on_progress: OnProgress | None = None,
) -> Summary:
    """Writes a .jsonl, .csv, .xlsx or .html file, whole or not at all; or JSON Lines to a binary stream."""
    batch = Batch(paths, detector, options, workers, on_problem, on_progress)
    if not isinstance(output, str | os.PathLike):
        _refuse_a_loop(output, batch.reader.names)
        _write_lines(batch, _json_line, only_flagged, output)
        return batch.summary
    suffix = Path(output).suffix.lower()
    if suffix not in (*_JSON_SUFFIXES, ".csv", *REPORT_SUFFIXES):
        raise UnwritableFile(f"{output}: the name of the output must end in .jsonl, .csv, .xlsx or .html")
    with written_whole(output, batch.reader.names) as stream:
        if suffix in REPORT_SUFFIXES:
            _write_report(batch, suffix, stream)
        elif suffix == ".csv":
            stream.write(_csv_header(options.keep if options else ()))
            _write_lines(batch, _csv_line, only_flagged, stream)
        else:
            _write_lines(batch, _json_line, only_flagged, stream)
    return batch.summary


def _as_it_is(scanned: Scanned) -> Scanned:
    return scanned


def _refuse_a_loop(stream: IO[bytes], inputs: Paths) -> None:
    """After `>> chats.jsonl`, a scan would read its own results until the disk was full."""
    with suppress(OSError):
        status = os.fstat(stream.fileno())
        if stat.S_ISREG(status.st_mode) and is_an_input(status, inputs):
            raise UnwritableFile("the output is redirected into one of the inputs")


def _write_lines(batch: Batch, line: Callable[[Scanned], bytes], only_flagged: bool, stream: IO[bytes]) -> None:
    stream.writelines(batch.map(partial(_if_flagged, line) if only_flagged else line, batch.reader.messages()))


def _if_flagged(line: Callable[[Scanned], bytes], scanned: Scanned) -> bytes:
    return line(scanned) if scanned.suspicious else b""


def _json_line(scanned: Scanned) -> bytes:
    return f"{json_text(scanned.to_dict())}\n".encode()


def _csv_header(kept: Iterable[str]) -> bytes:
    # Under the same name, the input's "score" would hide ours from a program that reads the file.
    names = [f"input {name}" if name in _CSV_COLUMNS else name for name in dict.fromkeys(kept)]
    # Without the mark, Excel takes UTF-8 for the local code page.
    return codecs.BOM_UTF8 + _csv_row([*_CSV_COLUMNS, *names])


def _csv_line(scanned: Scanned) -> bytes:
    record = scanned.to_dict()
    record["words"] = word_list(words_of(record))
    record["domains"] = ", ".join(record["domains"])
    record["score"] = f"{record['score']:.3f}"
    record["suspicious"] = {True: "true", False: "false", None: ""}[scanned.suspicious]
    return _csv_row([*map(record.get, _CSV_COLUMNS), *scanned.message.details.values()])


def _csv_row(values: Iterable[object]) -> bytes:
    row = io.StringIO()
    csv.writer(row).writerow(csv_text(str(value)) if value else "" for value in values)
    return row.getvalue().encode()


def _write_report(batch: Batch, suffix: str, stream: IO[bytes]) -> None:
    with Report(_title(batch.reader.names), batch.detector.titles) as report:

        def list_if_skipped(problem: Problem) -> None:
            if problem.skipped:
                report.add_unchecked(place(problem.file, problem.sheet, problem.row), problem.cause)

        batch.listeners.append(list_if_skipped)
        for entry in batch.map(_report_entry, batch.reader.messages()):
            if isinstance(entry, Finding):
                report.add(entry)
            elif entry:
                report.add_unchecked(*entry)
        summary = batch.summary
        report.totals = {
            "Messages read": summary.messages,
            "Rows skipped": summary.skipped_rows,
            **({"Files skipped": summary.skipped_files} if summary.skipped_files else {}),
            "Damaged text": summary.damaged,
            "Not translatable": summary.untranslatable.total(),
        }
        report.write(stream, suffix)


def _title(names: list[str]) -> str:
    shown = ", ".join(place(Path(name).name or name, None, None) for name in names[:3])
    return f"Scan of {shown}" + (f" and {len(names) - 3:,} more" if len(names) > 3 else "")


def _report_entry(scanned: Scanned) -> Finding | tuple[str, str, str] | None:
    message = scanned.message
    if not scanned.suspicious:
        return (message.place, warning, message.text) if (warning := scanned.warning) else None
    return Finding.of(
        message.text,
        scanned.detection.to_dict(),
        user=message.user,
        date=message.date,
        place=message.place,
        details=message.details,
        user_details=message.details,
    )
