"""The real Argos code path, on a tiny package whose model can only say "robbery"."""

import importlib.util
import json
import pickle
import shutil
import socket
import sys

import pytest

from mstd.errors import MissingExtra, MstdError
from mstd.translation.argos import ArgosTranslator

needs_argos = pytest.mark.skipif(not importlib.util.find_spec("argostranslate"), reason="needs the [argos] extra")
WIDTH = 8


def build_package(folder):
    import numpy as np
    import sentencepiece
    from ctranslate2.specs import TransformerSpec

    (folder / "model").mkdir(parents=True)
    (folder / "metadata.json").write_text(json.dumps({"from_code": "hi", "to_code": "en"}))
    with (folder / "sentencepiece.model").open("wb") as file:
        sentencepiece.SentencePieceTrainer.train(
            sentence_iterator=iter(["कल बैंक robbery"]), model_writer=file, model_type="word", vocab_size=6, minloglevel=2
        )
    processor = sentencepiece.SentencePieceProcessor(model_file=str(folder / "sentencepiece.model"))
    pieces = [processor.id_to_piece(index) for index in range(len(processor))]

    def fill(linear, rows):
        linear.weight = np.zeros((rows, WIDTH), np.float32)

    def fill_norm(norm):
        norm.gamma, norm.beta = np.ones(WIDTH, np.float32), np.zeros(WIDTH, np.float32)

    spec = TransformerSpec.from_config(1, 2)
    encoder, decoder = spec.encoder.layer[0], spec.decoder.layer[0]
    for block, linears, multiples in (
        (encoder.self_attention, encoder.self_attention.linear, (3, 1)),
        (decoder.self_attention, decoder.self_attention.linear, (3, 1)),
        (decoder.attention, decoder.attention.linear, (1, 2, 1)),
        (encoder.ffn, (encoder.ffn.linear_0, encoder.ffn.linear_1), (1, 1)),
        (decoder.ffn, (decoder.ffn.linear_0, decoder.ffn.linear_1), (1, 1)),
    ):
        fill_norm(block.layer_norm)
        for linear, multiple in zip(linears, multiples, strict=True):
            fill(linear, multiple * WIDTH)
    fill_norm(spec.encoder.layer_norm)
    fill_norm(spec.decoder.layer_norm)
    for table in (spec.encoder.embeddings[0], spec.decoder.embeddings, spec.decoder.projection):
        fill(table, len(pieces))
    # The end is likeliest, but a translation is at least one piece long.
    spec.decoder.projection.bias = np.array([{"</s>": 40, "▁robbery": 20}.get(p, 0) for p in pieces], np.float32)
    spec.register_source_vocabulary(pieces)
    spec.register_target_vocabulary(pieces)
    spec.validate()
    spec.optimize()
    spec.save(str(folder / "model"))


@pytest.fixture
def packages(tmp_path, monkeypatch):
    """Argos's folder of packages, empty, with the network out of reach."""
    for name in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    from argostranslate import settings

    folder = tmp_path / "packages"
    folder.mkdir()
    monkeypatch.setattr(settings, "package_dirs", [folder])
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a socket was opened"))
    return folder


@needs_argos
def test_an_installed_package_translates(packages):
    build_package(packages / "hi_en")
    translator = pickle.loads(pickle.dumps(ArgosTranslator()))
    assert translator.languages == {"hi"}
    assert translator.translate(["कल बैंक", "बैंक \ud800"], "hi") == ["robbery", "robbery"]
    assert translator.translate([], "hi") == []
    assert not {"argostranslate.translate", "onnxruntime"} & sys.modules.keys()
    with pytest.raises(MstdError, match="argospm install translate-ar_en"):
        translator.translate(["غدا"], "ar")


@needs_argos
def test_a_missing_package_names_its_command(packages):
    with pytest.raises(MstdError, match="argospm install translate-hi_en"):
        ArgosTranslator()


@needs_argos
def test_a_damaged_package_is_named(packages):
    build_package(packages / "hi_en")
    shutil.rmtree(packages / "hi_en" / "model")
    with pytest.raises(MstdError, match="hi_en: this Argos package is damaged"):
        ArgosTranslator().translate(["कल"], "hi")


def test_a_missing_extra_names_its_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "argostranslate.package", None)
    with pytest.raises(MissingExtra, match=r"pip install .*\[argos\]"):
        ArgosTranslator()
