"""Compiles the WordNet senses that a folder of rule files names."""

from pathlib import Path

from mstd.formats.output import written_whole
from mstd.ontology.compile import Compiler
from mstd.ontology.wordnet import open_wordnet
from mstd.resources import data_folder
from mstd.rules.files import SENSES_TABLE, read_files, read_tables


def compiled_tables(folder: Path) -> dict[Path, str]:
    """The text of each table. The built-in folder also holds the English vocabulary."""
    tables = [table for file in read_files(folder) for table in read_tables(*file)]
    named = [
        (table, *sense)
        for table in tables
        if table.kind not in ("", "contractions", "idiom")
        for sense in table.senses()
    ]
    with open_wordnet() as wordnet:
        compiler = Compiler(wordnet)
        for table, key, sense in named:
            if not compiler.knows(sense):
                raise table.error(f"WordNet has no sense {sense}", key, sense)
        texts = {folder / SENSES_TABLE: compiler.senses_table(sense for _, _, sense in named)}
        if folder.resolve() == data_folder("domain_rules"):
            texts[folder / "wordnet" / "words.tsv"] = compiler.words_table()
            texts[folder / "wordnet" / "irregular.tsv"] = compiler.irregular_table()
    return texts


def compile_folder(folder: Path) -> list[Path]:
    texts = compiled_tables(folder)
    for path, text in texts.items():
        path.parent.mkdir(exist_ok=True)
        with written_whole(path) as file:
            file.write(text.encode())
    return list(texts)
