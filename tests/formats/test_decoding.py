import pytest

from mstd.formats import UnreadableFile
from mstd.formats.decoding import decode

ARABIC = "سنلتقي غدا في السوق الكبير"
MIXED = f"कल मिलते हैं రేపు {ARABIC} 🙂"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_warning(read, encoding):
    found = read("a.csv", f"user,text\r\nasha,{MIXED}\r\n".encode(encoding))
    assert (found.texts, found.problems) == ([MIXED], [])


@pytest.mark.parametrize(
    ("text", "encoding", "guess"),
    [
        (ARABIC, "cp1256", "windows-1256"),
        ("في بيت", "cp1256", "windows-1256"),
        (ARABIC, "iso-8859-6", "iso-8859-6"),
        ("Café in São Tadeu, £5", "latin-1", "windows-1252"),
        ("it’s “fine” – really…", "cp1252", "windows-1252"),
    ],
)
def test_a_code_page_is_guessed_aloud(read, text, encoding, guess):
    found = read("a.txt", text.encode(encoding))
    assert found.texts == [text]
    (warning,) = found.problems
    assert guess in warning.cause and "--encoding" in warning.cause


def test_a_named_encoding_is_obeyed_in_silence(read):
    found = read("a.txt", ARABIC.encode("cp1256"), encoding="latin-1")
    assert (found.texts, found.problems) == ([ARABIC.encode("cp1256").decode("latin-1")], [])


@pytest.mark.parametrize("name", ["klingon", "base64"])
def test_an_unknown_encoding_is_an_error(read, name):
    with pytest.raises(UnreadableFile, match="unknown encoding"):
        read("a.txt", "hello", encoding=name)


def test_the_first_high_byte_may_come_late(read):
    assert read("a.txt", b"plain line\n" * 20_000 + ARABIC.encode("cp1256")).texts[-1] == ARABIC


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_characters_survive_the_edges_of_blocks(read, encoding):
    assert read("a.txt", (MIXED * 5000).encode(encoding)).texts == [MIXED * 5000]


def test_one_stray_byte_does_not_turn_utf8_into_a_code_page(read):
    found = read("a.txt", ARABIC.encode() + b" \xff\n")
    assert found.texts == [f"{ARABIC} \ufffd"]
    assert "not UTF-8" in found.problems[0].cause


@pytest.mark.parametrize("declared", ["windows-1256", "x-cp-1256", "utf-8", "nonsense", None])
def test_a_declared_charset_that_does_not_fit_is_passed_over(declared):
    assert decode(ARABIC.encode("cp1256"), declared) == ARABIC
