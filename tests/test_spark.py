"""Runs on real local Spark, with two Python workers."""

import os
import shutil

import pytest

import mstd
from mstd.spark import with_detections

MESSAGES = [
    "मैं कल राजेश को चाकू से मार दूँगा",
    "రేపు బ్యాంకు దోచుకుందాం",
    "سنسرق البنك الليلة",
    "kal usko jaan se maar dunga",
    "🙂🙂 They kidnapped the driver and killed him",
    "See you at lunch\0",
    "আমি বাড়ি যাচ্ছি",
    "",
]


@pytest.fixture(scope="module")
def spark(spark_environment):
    from pyspark.sql import SparkSession

    with pytest.MonkeyPatch.context() as patch:
        for name, value in spark_environment.items():
            patch.setenv(name, value)
        with SparkSession.builder.getOrCreate() as session:
            yield session


def frame(spark, texts):
    return spark.createDataFrame(list(enumerate(texts)), "id int, text string")


def test_results_are_those_of_detect(spark):
    rows = with_detections(frame(spark, MESSAGES), "text").collect()
    assert [row.asDict(recursive=True) for row in rows] == [
        {"id": number, "text": text, **mstd.detect(text).to_dict(), "skipped": None}
        for number, text in enumerate(MESSAGES)
    ]
    assert [row.domain for row in rows[:3]] == ["murder", "robbery", "robbery"]


def test_columns_are_typed(spark):
    types = dict(with_detections(frame(spark, [])).dtypes)
    assert (types["suspicious"], types["score"], types["domains"]) == ("boolean", "double", "map<string,double>")
    assert types["matches"].startswith("array<struct<text:string,start:int,end:int,")


def test_null_and_long_rows_pass_through_with_a_reason(spark):
    texts = [None, "I will kill you!", "I will kill you", "🙂" * 15, "🙂" * 16]
    rows = with_detections(frame(spark, texts), detector=mstd.Detector(max_chars=15)).collect()
    too_long = "the text is longer than the limit of 15 characters"
    assert [row.text for row in rows] == texts
    assert [row.suspicious for row in rows] == [None, None, True, False, None]
    assert [row.skipped for row in rows] == ["the text is null", too_long, None, None, too_long]


def test_bytes_that_are_not_utf8_do_not_fail_the_job(spark):
    raw = spark.createDataFrame([(b"\xff I will kill you",)], "value binary")
    assert with_detections(raw.select(raw.value.cast("string")), "value").first().domain == "murder"


def test_own_rules_and_dictionaries_travel_without_their_folder(spark, tmp_path):
    own = tmp_path / "own"
    (own / "words/hi").mkdir(parents=True)
    (own / "words/hi/slang.tsv").write_text("टिपरी\tnoun\tskimmer\n", encoding="utf-8")
    (own / "fraud.toml").write_text('[[evidence]]\nwords = ["skimmer"]\nstrength = "decisive"\n')
    detector = mstd.Detector(rules=own, dictionaries=own / "words")
    shutil.rmtree(own)
    df = frame(spark, ["उसके पास टिपरी है"])
    assert with_detections(df, detector=detector).first().domain == "fraud"
    assert with_detections(df).first().domain is None


def test_a_worker_builds_the_detector_once_and_checks_a_row_once(spark, tmp_path):
    class Witness:
        def __init__(self):
            self.folder = tmp_path

        def __setstate__(self, state):
            self.__dict__.update(state)
            self.note("built")

        def translate(self, sentences, language):
            self.note("translated")
            return ["I will kill you"] * len(sentences)

        def note(self, name):
            with (self.folder / name).open("a") as file:
                print(os.getpid(), file=file)

    df = frame(spark, ["আমি তোমাকে খুন করব"] * 24).repartition(12)
    checked = with_detections(df, detector=mstd.Detector(translator=Witness()))
    assert len(checked.where("suspicious").collect()) == 24
    builders = (tmp_path / "built").read_text().split()
    assert len(builders) == len(set(builders)) < 12
    assert len((tmp_path / "translated").read_text().split()) == 24


def test_fields_and_prefix_choose_the_columns(spark):
    checked = with_detections(frame(spark, MESSAGES[:1]), fields=["domain"], prefix="m.")
    assert checked.first().asDict() == {"id": 0, "text": MESSAGES[0], "m.domain": "murder", "m.skipped": None}


@pytest.mark.parametrize(("column", "domain"), [("a.b", "murder"), ("mail.body", "robbery"), ("nothing", None)])
def test_odd_columns_are_read(spark, column, domain):
    df = spark.createDataFrame([(MESSAGES[0], (MESSAGES[1],))], "`a.b` string, mail struct<body: string>")
    assert with_detections(df.selectExpr("*", "null as nothing"), column).first().domain == domain


def test_a_stream_is_checked(spark, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/chat.txt").write_text("\n".join(MESSAGES[:2]), encoding="utf-8")
    stream = with_detections(spark.readStream.text(str(tmp_path / "in")), "value")
    writer = stream.writeStream.format("memory").queryName("checked").trigger(availableNow=True)
    assert writer.option("checkpointLocation", str(tmp_path / "checkpoint")).start().awaitTermination(300)
    assert sorted(row.domain for row in spark.table("checked").collect()) == ["murder", "robbery"]


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ({"column": "Score"}, TypeError, "must hold strings, not int"),
        ({"column": 1}, TypeError, "a column's name"),
        ({"df": [("hello",)]}, TypeError, "Spark DataFrame, not builtins.list"),
        ({}, ValueError, "already has score; pass another prefix"),
        ({"fields": ["verdict"]}, ValueError, "one or more of suspicious, domain"),
        ({"fields": "domain"}, TypeError, "a list of names"),
        ({"detector": "my_rules"}, TypeError, "mstd.Detector, not str"),
    ],
)
def test_mistakes_are_named_before_the_job_starts(spark, arguments, error, cause):
    with pytest.raises(error, match=cause):
        with_detections(**{"df": spark.createDataFrame([], "text string, Score int"), **arguments})
