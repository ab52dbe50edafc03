import pytest
from click.testing import CliRunner

import mstd
from mstd.cli import main
from mstd.resources import data_folder
from mstd.rules.compile import compiled_tables

pytest.importorskip("nltk")


def test_the_shipped_tables_are_what_wordnet_gives():
    tables = compiled_tables(data_folder("domain_rules"))
    assert {path.name for path in tables} == {"senses.tsv", "words.tsv", "irregular.tsv"}
    assert [path.name for path, text in tables.items() if path.read_text("utf-8") != text] == []


def test_a_users_senses_are_expanded(tmp_path):
    (tmp_path / "fraud.toml").write_text('[[evidence]]\nsenses = ["defraud.v.01"]\nstrength = "decisive"')
    assert CliRunner().invoke(main, ["rules", "compile", str(tmp_path)]).exit_code == 0
    (match,) = mstd.Detector(rules=tmp_path).detect("They swindled a pensioner").matches
    assert (match.text, match.root, match.via) == ("swindled", "defraud", "wordnet")


def test_a_sense_that_wordnet_lacks(tmp_path):
    (tmp_path / "fraud.toml").write_text('[[evidence]]\nstrength = "strong"\nsenses = ["defraud.v.09"]')
    result = CliRunner().invoke(main, ["rules", "compile", str(tmp_path)])
    assert result.exit_code == 2
    assert "line 3: WordNet has no sense defraud.v.09" in result.stderr
    assert not (tmp_path / "wordnet").exists()
