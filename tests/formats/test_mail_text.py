import pytest

from mstd.formats.mail_text import html_text, unwrap


@pytest.mark.parametrize(
    ("markup", "lines"),
    [
        ("<p>one\ntwo</p><div>three<BR>four</div>", ["one two", "three", "four"]),
        ("ق<b>ت</b>ل", ["قتل"]),
        ("&#1602;&#x62a;&nbsp;&amp;&lt;b&gt;", ["قت &<b>"]),
        ("<!DOCTYPE html><title>t</title><STYLE>p{}</style><script>if(a<b)x</script>seen<!-- <p> -->", ["seen"]),
        ('<a title="a > b" href=x>link</a>', ["link"]),
        ("<p class=it's>1 < 2</p>", ["1 < 2"]),
        ("seen<a href=", ["seen"]),
        ("&#" + "9" * 5000 + ";x", ["\ufffdx"]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_html(markup, lines):
    assert list(html_text(markup)) == lines


LONG = "this line was broken by the mail program at its"


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (f"Hello\n{LONG}\nmargin\nBye", ["Hello", f"{LONG} margin", "Bye"]),
        (f"> {LONG}\n> margin", [f"{LONG} margin"]),
        (f"{LONG}\n\nnew", [LONG, "new"]),
        (f"{LONG}\n- item", [LONG, "- item"]),
        (f"{LONG * 3}\nnew", [LONG * 3, "new"]),
        ("flowed \r\ntext", ["flowed text"]),
    ],
)
def test_unwrap(text, lines):
    assert list(unwrap(text)) == lines


def test_delsp_joins_the_halves_of_a_word():
    assert list(unwrap("wo \nrd", delete_space=True)) == ["word"]
