import pytest

from mstd.evaluation.paper_words import has_paper_word


@pytest.mark.parametrize("text", ["A BOMB", "two were killed", "knives", "holy places", "M.tabs", "have a nice day"])
def test_a_listed_word_in_any_form(text):
    assert has_paper_word(text)


@pytest.mark.parametrize("text", ["", "a skilled carpenter", "holy smoke", "the place is holy", "a town was shelled"])
def test_no_listed_word(text):
    assert not has_paper_word(text)
