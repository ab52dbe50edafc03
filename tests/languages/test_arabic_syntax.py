import random

import pytest

from mstd.languages.lexicon import load_entries
from mstd.languages.registry import Languages
from mstd.text.tokens import tokenise
from mstd.translation.dictionary import DictionaryTranslator

TRANSLATOR = DictionaryTranslator(Languages())

SENTENCES = [
    # Futures and threats
    ("سأقتلك", "I will kill you"),
    ("سوف نقتلهم", "we will kill them"),
    ("راح اقتلك", "I will kill you"),
    ("اكتب لاقتلك", "write I will kill you"),
    ("بقتلك", "I will kill you"),
    ("والله اقتلك", "by God I will kill you"),
    ("والله لقتلك", "by God I will kill you"),
    ("اذا رجعت اقتلك", "if you returned I will kill you"),
    ("اكتب لا اقتلك", "write or I will kill you"),
    ("بنقتلك", "we will kill you"),
    ("باش نقتلك", "we will kill you"),
    ("هكسر رقبتك", "I will break your neck"),
    ("هتموت على ايدي", "you will die at my hands"),
    ("اسكت بدل ما اضربك", "be silent or else I will hit you"),
    ("اسكت عشان ما اضربك", "be silent or else I will hit you"),
    ("يا تدفع يا نقتلك", "either you pay or we kill you"),
    ("دول يستاهلوا القتل", "these deserve to be killed"),
    ("الخونة لازمهم ذبح", "the traitors need to be slaughtered"),
    ("بفجر المدرسة", "I blow up the school"),
    # Not threats
    ("بعدت عشان ما اضايقك", "I moved away so that I do not annoy you"),
    ("نحن لا نقتلك ولا نجبرك", "we do not kill you and we do not force you"),
    ("أحرقكم الله", "God burned you"),
    ("انفجرت قنبلة", "bomb exploded"),
    ("قتلت زوجها", "she killed her husband"),
    ("فجرت انتحارية نفسها", "suicide bomber blew herself up"),
    # Victims and passives
    ("اختطف مسلحون ابني", "gunmen kidnapped my son"),
    ("اغتصبني جاري", "my neighbor raped me"),
    ("اعتدى على جاره", "he assaulted his neighbor"),
    ("الرجل قتل في بيته", "the man was killed in his house"),
    ("قتل على أيدي مسلحين", "he was killed by gunmen"),
    ("الفريق اتهزم", "the team was defeated"),
    # Spoken spellings and function words
    ("هنعزبك", "we will torture you"),
    ("هولع فالبيت", "I will set fire to the house"),
    ("الناس الي زيك", "the people like you"),
    ("لو حد سأل", "if someone asked"),
    ("الحد الأدنى", "the minimum"),
    ("اجي اشوفك", "I come to see you"),
    # Senses that depend on their company
    ("حجزت تذكرة", "I booked ticket"),
    ("الشرطة تحجز الكوكايين", "the police seize the cocaine"),
    ("الطعن في قرار المحكمة", "the appeal in the decision of the court"),
    ("طعن جاره أمام المحكمة", "he stabbed his neighbor in front of the court"),
    ("إرهابي من القاعدة", "terrorist from al-Qaeda"),
    ("هجوم إرهابي على القاعدة الأمريكية", "terrorist attack on the American base"),
    ("جمال لبنان", "the beauty of Lebanon"),
    # Negations
    ("لا تقتلني", "do not kill me"),
    ("لن أقتلك", "I will not kill you"),
    ("مش هقتلك", "I will not kill you"),
    ("ماقتلتوش", "I did not kill him"),
    ("أنا لا أقتلك", "I do not kill you"),
    ("لم يقتل أحدا", "he did not kill anyone"),
    ("لن يقتلك أحد", "nobody will kill you"),
    ("والله لا أنساك", "by God I do not forget you"),
    # Moods and modals
    ("اقتله", "kill him"),
    ("أقتله", "I kill him"),
    ("ساعدوني", "help me"),
    ("الله يقتلك", "may God kill you"),
    ("خلينا نقتله", "let us kill him"),
    ("لنقتله", "let us kill him"),
    ("يجب أن نقتلهم", "we must kill them"),
    ("عليك أن تكتب", "you must write"),
    ("أريد أن أقتلك", "I want to kill you"),
    ("أريد قتلك", "I want to kill you"),
    ("بدي اقتلك", "I want to kill you"),
    ("ابي اقتلك", "I want to kill you"),
    ("عايزين نقتله", "we want to kill him"),
    ("قد يقتلونه", "they may kill him"),
    ("كان يكتب", "he was writing"),
    # Who does what to whom
    ("قتل الرجل", "the man was killed"),
    ("قتلت الرجل", "I killed the man"),
    ("قتل الرجل زوجته", "the man killed his wife"),
    ("قتلني الرجل", "the man killed me"),
    ("قام الرجل بقتل زوجته", "the man killed his wife"),
    ("تم اختطاف الطفل", "the child was kidnapped"),
    ("سرقت سيارتي", "my car was stolen"),
    ("أصيب ثلاثة أطفال", "three children were injured"),
    ("قال إنه سيقتلني", "he said that he will kill me"),
    ("أطلقت القوات النار على الرجل", "the forces shot the man"),
    ("إنهم يكتبون", "they write"),
    ("لم يكن هناك وقت", "there was not time"),
    ("تحرش بها", "he harassed her"),
    # Noun phrases
    ("في البيت الكبير", "in the large house"),
    ("سيارة الوزير الجديدة", "the new car of the minister"),
    ("مع كل أصدقائي", "with all my friends"),
    ("في سيارة صديقه", "in the car of his friend"),
    ("الرجل ده", "this man"),
    ("يوم الجمعة", "on Friday"),
    ("بشكل مستمر", "continuously"),
    ("مع ابنه", "with his son"),
    ("بعد ساعتين", "after two hours"),
    ("هذا الرجل جميل", "this man is beautiful"),
    ("عندي سيارات", "I have cars"),
]


def translate(text):
    return TRANSLATOR.translate(tokenise(text), "ar")


@pytest.mark.parametrize(("arabic", "english"), SENTENCES)
def test_sentence(arabic, english):
    assert " ".join(word.text for word in translate(arabic)) == english


def test_reordered_words_point_at_their_source():
    text = "قتل الرجل زوجته"
    sources = {word.text: text[word.start : word.end] for word in translate(text)}
    assert (sources["man"], sources["killed"], sources["wife"]) == ("الرجل", "قتل", "زوجته")


def test_no_jumble_of_words_raises_or_loses_a_name():
    closed = [entry.lemma for entry in load_entries("ar") if "role" in entry.features]
    others = [word for arabic, _ in SENTENCES for word in arabic.split()] + ["3", "،", '"', "ok", "زمباوي"]
    choose = random.Random(1).choice
    for _ in range(1500):
        words = [choose(choose([closed, others])) for _ in range(7)]
        unknown = sum(word.origin == "transliterated" for word in translate(" ".join(words)))
        assert unknown >= words.count("زمباوي"), words
