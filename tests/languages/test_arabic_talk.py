"""Chat in Egyptian, Gulf and Levantine Arabic. The messages are model-written."""

import pytest

import mstd

TALK = [
    # Commands that are spelled like perfects or nouns
    ("خلص شغلك وتعال", "Finish your work and come"),
    ("جيب معك خبز", "Bring with you bread"),
    ("حول لي الفلوس", "Transfer to me the money"),
    ("خبرني شو صار", "Tell me what happened"),
    ("ابعتلي اللوكيشن", "Send to me the location"),
    ("متبلغش البوليس", "Do not inform the police"),
    ("الحقوني", "Help me"),
    # The same letters in a report
    ("جهز الجيش خطة", "The army prepared plan"),
    ("حط له السم في الشاي", "He put to him the poison in the tea"),
    ("سرقت سيارتي", "My car was stolen"),
    ("البنت اللي قتلت جوزها", "The girl who killed her husband"),
    # You, not she
    ("تعرف وين البيت؟", "You know where the house?"),
    ("شو عم تعمل؟", "What you are doing?"),
    # Participles
    ("أنا عارف إنك زعلان", "I know that you are upset"),
    ("مش فاهم", "I do not understand"),
    ("إحنا خاطفين الواد", "We have kidnapped the boy"),
    ("هو شايل سكينة", "He is carrying knife"),
    ("أنا مستنيك", "I am waiting for you"),
    ("الأسبوع الجاي", "The coming week"),
    # Spoken conjugation
    ("اتغدينا واتمشينا", "We had lunch and we strolled"),
    ("منخطف البنت", "We kidnap the girl"),
    ("بدي روح عالسوق", "I want to go to the market"),
    ("هديك مية ألف", "I will give you hundred thousand"),
    ("اتنصب عليا", "I was swindled"),
    ("والله نصبوا علي", "By God they swindled me"),
    # Having and wanting
    ("ابنك عندنا", "We have your son"),
    ("أبيك تجي", "I want you to come"),
    ("أبي سيارة الحين", "I want car now"),
    ("أبي في المستشفى", "My father in the hospital"),
    # Small words
    ("بدي قهوة بس", "I want coffee only"),
    ("مش هنام غير لما أخلص", "I will not sleep until I finish"),
    ("اتأخرت عشان الزحمة", "I was late because of the crowd"),
    ("ما حدا إجا غير سامر", "Nobody came except Samer"),
    ("كيف أبلغ عنه؟", "How I report him?"),
    # Things and people
    ("خلنا نزرف الجوالات ونبيعها", "Let us steal the mobile phones and we sell them"),
    ("هنخطف البنت ونبيعها", "We will kidnap the girl and we will sell her"),
    ("عندي سكينة وهقتلها", "I have knife and I will kill her"),
    ("اعمل اللي انت عايزه", "Do what you want"),
    ("كتفوه", "They tied him up"),
    # Senses that an object decides
    ("هنسرق البنك", "We will rob the bank"),
    ("هنسرق فلوس من البنك", "We will steal money from the bank"),
    ("سرقوني", "They robbed me"),
    ("هنزل صورك", "I will post your pictures"),
]


@pytest.mark.parametrize(("arabic", "english"), TALK, ids=[english for _, english in TALK])
def test_talk(arabic, english):
    assert mstd.translate(arabic) == english
