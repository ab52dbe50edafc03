from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.screening.inference import Clause, Inference

FACTS = range(8)
facts = st.lists(st.sampled_from(FACTS), min_size=1, max_size=4)


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.builds(Clause, facts, facts), max_size=12), facts)
def test_the_addition_concludes_what_trying_every_clause_does(clauses, known):
    expected = set(known)
    for _ in clauses:
        expected.update(fact for needs, gives in clauses if expected.issuperset(needs) for fact in gives)
    inference = Inference(clauses, FACTS)
    assert inference.conclude(inference.bits(known)) == inference.bits(expected)
