import pickle
import shutil

import pytest

from mstd.errors import DataFileError
from mstd.languages.registry import Languages


def folder_with(tmp_path, name, text, encoding="utf-8"):
    path = tmp_path / "words" / name
    path.parent.mkdir(parents=True)
    path.write_bytes(text.encode(encoding))
    return tmp_path / "words"


def matching(languages, lemma):
    return [entry for entry in languages.entries("hi") if entry.lemma == lemma]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_users_entry_replaces_ours_and_keeps_its_features(tmp_path, encoding):
    languages = Languages(folder_with(tmp_path, "hi/mine.tsv", "# mine\r\nचाकू\tnoun\tblade | knife\r\n\r\n", encoding))
    [entry] = matching(languages, "चाकू")
    assert (entry.senses, entry.features["gender"]) == (("blade", "knife"), "m")


def test_a_users_entries_travel_without_their_folder(tmp_path):
    folder = folder_with(tmp_path, "hi/mine.tsv", "झमूरा\tnoun\tsidekick\n")
    languages = Languages(folder)
    shutil.rmtree(folder)
    assert matching(pickle.loads(pickle.dumps(languages)), "झमूरा")[0].senses == ("sidekick",)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("hi/a.tsv", "# note\nचाकू noun knife", "a.tsv, line 2: expected a lemma"),
        ("hi/a.tsv", "चाकू\tthing\tknife", "unknown part of speech"),
        ("hi/a.tsv", "चाकू\tnoun\tknife|", "empty"),
        ("hi/a.tsv", "चाकू\tnoun\tknife\tcolour=red", "not a feature"),
        ("xx/a.tsv", "चाकू\tnoun\tknife", "unknown language"),
        ("a.tsv", "चाकू\tnoun\tknife", "subfolder"),
        ("hi/more/a.tsv", "चाकू\tnoun\tknife", "subfolder"),
        ("hi/a.csv", "चाकू,noun,knife", "no .tsv file"),
    ],
)
def test_a_mistake_is_reported_at_once(tmp_path, name, text, cause):
    with pytest.raises(DataFileError, match=cause):
        Languages(folder_with(tmp_path, name, text))


def test_a_missing_folder_is_reported(tmp_path):
    with pytest.raises(DataFileError, match="no such folder"):
        Languages(tmp_path / "absent")


def test_a_spreadsheets_quotes_are_not_part_of_an_entry(tmp_path):
    text = '"# mine, all"\n"झमूरा"\t"noun"\t"sidekick"\t"Also=जमूरा,झमुरा"\t\n'
    [entry] = matching(Languages(folder_with(tmp_path, "hi/mine.tsv", text)), "झमूरा")
    assert (entry.senses, entry.forms("also")) == (("sidekick",), ["जमूरा", "झमुरा"])
