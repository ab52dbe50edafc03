import pytest

from mstd.formats.damage import damage_in


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("मैं कल आऊँगा".encode("ascii", "replace").decode(), "question marks"),
        ("????", "question marks"),
        ("Ravi ?? ???? ??? 5 ???", "question marks"),
        ("\ufffd\ufffd\ufffd \ufffd\ufffd", "question marks"),
        ("मैं कल आऊँगा".encode().decode("latin-1"), "garbled"),
        ("سنلتقي غدا".encode().decode("cp1252", "replace"), "garbled"),
    ],
)
def test_destroyed_text(text, cause):
    assert cause in damage_in(text)


@pytest.mark.parametrize("text", ["??", "what????", "what ??? really ???", "क्या???", "à la carte", "Øre", ""])
def test_ordinary_text(text):
    assert damage_in(text) is None
