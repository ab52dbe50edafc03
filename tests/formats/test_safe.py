import json

import pytest

from mstd.formats.safe import csv_text, json_text, one_line, printable

NASTY = "a\x1b[2J\x07\0\x9b\u202e\ud800\r\nb\rc"


def test_control_codes_become_signs_in_place():
    assert printable(NASTY) == "a␛[2J␇␀\ufffd\ufffd\ufffd \nb\nc"
    assert one_line("a\r\nb\tc") == "a  b c"


def test_real_text_keeps_its_joiners_and_direction_marks():
    text = "క్\u200cష \u200fمرحبا 👩\u200d💻\n\tx"
    assert printable(text) == text


def test_json_loses_nothing_and_holds_no_control_code():
    written = json_text(NASTY + "क\u2028")
    assert written.isprintable() and "क" in written
    assert json.loads(written) == NASTY + "क\u2028"


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("=1+1", "'=1+1"),
        ("+1 555 0100", "'+1 555 0100"),
        ("-x", "'-x"),
        (" @x", "' @x"),
        ("\t=1", "'\t'=1"),
        ("a;=1", "a;'=1"),
        ("a = b - c", "a = b - c"),
    ],
)
def test_no_formula_in_csv(text, cell):
    assert csv_text(text) == cell
