import json

import pytest

from mstd import MstdError
from mstd.formats import models
from mstd.formats.models import UnreadableModel, load_model, save_model

FIELDS = {"weights": {"قتل": 0.5, 'a"b': [1, 2]}, "rules": [{"if": []}, 3], "empty": [], "name": "x"}
READERS = {1: lambda fields: ("old", fields["name"]), 2: lambda fields: ("new", fields["name"].upper())}


def test_a_saved_model_is_plain_json_with_its_kind_and_number(tmp_path):
    save_model(tmp_path / "m.json", "toy", 2, FIELDS)
    assert json.loads((tmp_path / "m.json").read_bytes()) == {"model": "toy", "format": 2, **FIELDS}


@pytest.mark.parametrize(("number", "expected"), [(1, ("old", "x")), (2, ("new", "X"))])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_each_format_has_its_reader(tmp_path, number, expected, encoding):
    path = tmp_path / "m.json"
    save_model(path, "toy", number, FIELDS)
    path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    assert load_model(path, "toy", READERS) == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not valid JSON"),
        (b'{"model": "toy", "for', "cut short"),
        (b"\x80\x04\x95pickle", "not valid JSON"),
        (b"[" * 100_000, "not valid JSON"),
        (b'{"model": "toy", "format": 2, "name": NaN}', "not valid JSON"),
        (b"[1]", "not a model saved by mstd"),
        (b'{"format": 1}', "not a model saved by mstd"),
        (b'{"model": "other", "format": 1}', "'other', not 'toy'"),
        (b'{"model": "toy", "format": 3}', "format 3.*up to format 2; upgrade"),
        (b'{"model": "toy", "format": true}', "no valid format number"),
        (b'{"model": "toy", "format": 0}', "no valid format number"),
        (b'{"model": "toy", "format": 2}', "damaged: it lacks 'name'"),
        (b'{"model": "toy", "format": 2, "name": 5}', "damaged"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_file_is_named_with_the_cause(tmp_path, content, cause):
    (tmp_path / "m.json").write_bytes(content)
    with pytest.raises(UnreadableModel, match=rf"m\.json: .*{cause}"):
        load_model(tmp_path / "m.json", "toy", READERS)


def test_a_missing_or_huge_file_is_named(tmp_path, monkeypatch):
    with pytest.raises(UnreadableModel, match=r"m\.json: No such file"):
        load_model(tmp_path / "m.json", "toy", READERS)
    save_model(tmp_path / "m.json", "toy", 1, FIELDS)
    monkeypatch.setattr(models, "MAX_MODEL_BYTES", 10)
    with pytest.raises(UnreadableModel, match="limit of 10 bytes"):
        load_model(tmp_path / "m.json", "toy", READERS)


def test_a_model_never_replaces_its_training_data(tmp_path):
    table = tmp_path / "table.json"
    table.write_text("[]")
    with pytest.raises(MstdError, match="also an input"):
        save_model(table, "toy", 1, FIELDS, inputs=[table])
    assert table.read_text() == "[]"
