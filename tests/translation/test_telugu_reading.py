"""Telugu as it is spoken and typed, all the way to English."""

import pytest

from mstd.languages.identify import identify
from mstd.languages.registry import Languages
from mstd.text.tokens import tokenise
from mstd.translation.dictionary import DictionaryTranslator, render

TRANSLATOR = DictionaryTranslator(Languages())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # Telangana's endings
        ("నిన్ను బతకనియ్య రా", "i will not let you live"),
        ("బస్టాండ్లో బాంబు పెట్టినం", "we planted a bomb"),
        ("నన్ను చంపుతమంటున్నరు", "they will kill me"),
        # Conditions
        ("ఇంకోసారి వచ్చావో కాళ్లు విరగ్గొడతా", "if you come once more i will break"),
        ("నువ్వేం చేశావో నాకు తెలుసు", "you did what"),
        ("పదివేలు ఇస్తే గానీ ఫైలు కదలదు", "unless you give ten thousand"),
        ("ninnu champakapothe naa peru marchukunta", "if i do not kill you"),
        # Negation that a spelling hides
        ("nee shavam kuda dorakadu", "is not found"),
        ("పోలీసులకి దొరక్కుండా వెళ్ళు", "without being found"),
        ("nuvvu raakapothe nenu vellanu", "i will not go"),
        ("nenu ninna vellanu", "i went"),
        ("vadu raadu", "he will not come"),
        ("aa vishayam evariki cheppaku", "do not tell anyone"),
        ("నిన్ను ఎవ్వడూ కాపాడలేడు", "nobody can save you"),
        ("ఆమె ఇంకా రాలేదు", "she did not come yet"),
        # Who does it to whom
        ("ఎవడో మా అమ్మ మెడలో గొలుసు లాక్కెళ్ళాడు", "someone snatched chain in neck of our mother"),
        ("ఆయన ప్రాణం తీయాలి", "must kill him"),
        ("దుండగులు వ్యాపారిపై దాడి చేశారు", "assailants attacked trader"),
        ("వాళ్ళు నన్ను చంపడానికి చూస్తున్నారు", "they try to kill me"),
        ("nannu champutha ani bedirisrunnadu", "he will kill me"),  # the reporting verb is mistyped
        ("వాడు నన్ను లైంగికంగా వేధిస్తున్నాడు", "he is harassing"),
        ("నీ ఫోటోలు నా దగ్గరున్నాయి", "i have your photos"),
        # Feelings, and clauses without a verb
        ("నాకు నువ్వంటే చాలా ఇష్టం", "i like you a lot"),
        ("నాకు నిద్రొస్తుంది", "i feel sleepy"),
        ("నాకు ఏమీ వద్దు", "i do not want anything"),
        ("atanu naku baga telusu", "i know him well"),
        ("నేను రెడీ, నువ్వు ఎప్పుడు వస్తావ్", "i am ready,"),
        # One form, two words
        ("neeku 20 lakhs istam", "we will give you 20 lakhs"),
        ("naku cricket ante istam", "i like cricket"),
        ("కావాలని నన్ను తోశాడు", "he pushed me deliberately"),
        ("నాకు కొత్త ఫోన్ కావాలని అడిగా", "i want new phone"),
        ("manam kalisi veldam", "let us go together"),
        ("చాలా మంది వచ్చారు", "many people came"),
        ("సుత్తితో కొట్టి చంపాడు", "beat to death with hammer"),
        ("వాడు సుత్తి కొట్టి చంపుతాడు", "he will bore"),
        ("ప్రభుత్వం మీడియా గొంతు నొక్కుతోంది", "silencing media"),
        ("ఆ ముసల్దాని గొంతు నొక్కి నగలు తీసుకుందాం", "strangle that old woman"),
        # Headlines
        ("భార్య గొంతు కోసిన భర్త", "husband slit throat of wife"),
        ("ప్రేమించలేదని యువతిపై కత్తితో దాడి", "did not love so attack with knife"),
        ("ఆలయంలో నగదు అపహరణ", "cash theft"),
        ("దుండగులు రూ.10 లక్షలు ఎత్తుకెళ్లారు", "stole rs 10 lakh"),
        ("ఆసుపత్రిలో వ్యాపారి అపహరణ", "trader abduction"),
        ("నిందితుడికి ఇరవై ఏళ్ల జైలు శిక్ష", "twenty years"),
    ],
)
def test_it_reads(text, expected):
    assert expected in render(TRANSLATOR.translate(tokenise(text), identify(text))).lower()
