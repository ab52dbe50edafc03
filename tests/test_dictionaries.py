"""Validates every built-in dictionary file."""

import re
import unicodedata
from collections import Counter

import pytest

from mstd.languages.lexicon import load_entries, read_entries
from mstd.languages.registry import PROFILES
from mstd.resources import data_files, data_folder, read_text

LETTERS = {"hi": "\u0900-\u097f", "te": "\u0c00-\u0c7f", "ar": "\u0600-\u06ff"}
SPELLINGS = ("also", "plural", "feminine", "oblique", "imperfect")
SENSE = re.compile(r"[A-Za-z0-9][A-Za-z0-9 '&./-]*|-")
FILES = [path for code in PROFILES for path in data_files(data_folder("dictionaries") / code, ".tsv")]

every_file = pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
every_language = pytest.mark.parametrize("code", PROFILES)


@every_file
def test_a_file_is_composed_sorted_and_says_who_wrote_it(path):
    text = read_text(path)
    rows = [line for line in text.splitlines() if not line.startswith("#")]
    assert unicodedata.is_normalized("NFC", text)
    assert "model-written" in text.partition("\n")[0].lower()
    assert rows == sorted(rows)


@every_file
def test_words_are_in_the_script_of_their_language(path):
    """Reading a file also checks its cells, parts of speech and features."""
    word = re.compile(f"[{LETTERS[path.parent.name]}]+(?:[ -][{LETTERS[path.parent.name]}]+)*")
    spellings = [
        spelling
        for entry in read_entries(path)
        for spelling in (entry.lemma, *(form for feature in SPELLINGS for form in entry.forms(feature)))
    ]
    assert spellings
    assert [spelling for spelling in spellings if not word.fullmatch(spelling)] == []


@every_file
def test_senses_are_plain_english_base_forms(path):
    def is_sound(entry):
        return (
            all(SENSE.fullmatch(sense) for sense in entry.senses)
            and len(set(entry.senses)) == len(entry.senses)
            and not (entry.pos == "verb" and any(sense.startswith("to ") for sense in entry.senses))
        )

    assert [entry[:3] for entry in read_entries(path) if not is_sound(entry)] == []


@every_language
def test_a_lemma_has_one_entry_for_each_part_of_speech(code):
    counts = Counter(entry[:2] for entry in load_entries(code))
    assert [key for key, count in counts.items() if count > 1] == []


@every_language
def test_a_language_has_5000_lemmas(code):
    assert len({entry.lemma for entry in load_entries(code)}) >= 5000


def test_hindi_verbs_are_infinitives():
    assert [e.lemma for e in load_entries("hi") if e.pos == "verb" and not e.lemma.endswith("ना")] == []
