import pytest

from mstd.languages.arabic.affixes import read_grammar
from mstd.languages.arabic.spelling import respellings
from mstd.languages.lexicon import load_entries
from mstd.text.normalise import normalise

TABLE = read_grammar("senses")
ENTRIES = load_entries("ar")


@pytest.mark.parametrize("row", TABLE["senses"], ids=lambda row: row["means"])
def test_each_word_of_a_row_lists_its_sense(row):
    for lemma in row["lemmas"].split(","):
        listed = {sense for entry in ENTRIES if entry.lemma == normalise(lemma.strip()) for sense in entry.senses}
        assert listed & set(row["means"].split("|")), lemma


def test_every_list_of_cues_is_used():
    used = {name for row in TABLE["senses"] for key in ("near", "object") for name in row.get(key, "").split()}
    assert used == set(TABLE["cues"])


@pytest.mark.parametrize(
    ("typed", "meant"), [("لاااا", "لا"), ("يگول", "يقول"), ("هنعزب", "هنعذب"), ("محضوظ", "محظوظ")]
)
def test_a_spoken_spelling_leads_to_the_written_one(typed, meant):
    assert meant in respellings(typed)


def test_a_short_word_keeps_its_letters():
    assert list(respellings("زبح")) == []
