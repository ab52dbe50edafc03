"""Walks one XML file of a workbook, in bounded memory."""

from collections.abc import Iterator
from xml.parsers import expat
from zipfile import ZipFile

from mstd.formats import limits

_MAX_DEPTH = 100
_TEXT_TAGS = frozenset("vtf")  # A value, a string, a formula.

Attributes = dict[str, str]


class XmlPart:
    """Parses one XML file of the archive. Subclasses say what to do at each element."""

    def __init__(self) -> None:
        self.text = self.formula = ""
        self._collecting = False
        self._phonetic = False
        self._depth = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        pass

    def end(self, tag: str) -> None:
        pass

    def parse(self, archive: ZipFile, name: str) -> Iterator[None]:
        """Pauses after each block, so that the caller can take what has been found."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        fed = 0
        with archive.open(name) as stream:
            while block := stream.read(1 << 16):
                parser.Parse(block)
                fed += len(block)
                if fed - parser.CurrentByteIndex > limits.MAX_LINE_CHARS:
                    raise ValueError("it holds an endless XML tag")
                yield
        parser.Parse(b"", True)
        yield

    def parse_all(self, archive: ZipFile, name: str) -> None:
        for _ in self.parse(archive, name):
            pass

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._depth += 1
        if self._depth > _MAX_DEPTH:
            raise ValueError("its XML is nested too deeply")
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag in _TEXT_TAGS:
            self._collecting = not self._phonetic
        elif tag == "rPh":
            self._phonetic = True
        else:
            self.start(tag, attributes)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag in _TEXT_TAGS:
            self._collecting = False
            if tag == "f":
                self.formula, self.text = self.text, ""
        elif tag == "rPh":
            self._phonetic = False
        else:
            self.end(tag)

    def _characters(self, text: str) -> None:
        # Just past the limit is enough for the reader to refuse the cell.
        if self._collecting and len(self.text) <= limits.MAX_CELL_CHARS:
            self.text += text

    def _refuse_doctype(self, *_: object) -> None:
        raise ValueError("it declares XML entities, which no spreadsheet program does")
