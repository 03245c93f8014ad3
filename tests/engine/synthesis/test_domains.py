import itertools
import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn.metrics import f1_score

from engine.document.sources import synthesize
from engine.edits.units import units
from engine.speech.phones import spell
from engine.synthesis.unit_selection.method import METHOD
from engine.synthesis.unit_selection.splicing import _cheapest_path
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.domains.network import Network, pattern_lengths
from tests.forecasts import forecasts, joins, left_out_guesses
from tests.support import fail, typed_take

FORECAST = "On Friday, expect heavy snow along the coast."


def domains_in(source):
    return [source.voice.recording(unit.recording).domain for unit in source.units[2:-2]]


def chosen(text, voice):
    return domains_of(voice).choose(synthesize(text, voice, fail).utterance)


def test_the_worked_example_of_the_thesis():
    """Table 3.4: the domain has the nodes 1 to 7 in a row, and the text is 1, 2, 5, 6, 7."""
    network = Network.of(np.arange(1, 8), np.zeros(7, int), np.zeros(1, int))
    text = np.array([1, 2, 5, 6, 7])
    (cosine,) = network.similarities(text)
    assert network.similarities(text, "longest pattern") == pytest.approx(cosine / 2)
    assert network.similarities(text, "cumulative pattern") == pytest.approx(cosine * 3 / 4)
    assert pattern_lengths(np.array([[1], [1], [1], [0]], bool)).tolist() == [[0.75], [0.75]]
    # The text has 8 of the domain's 13 terms, and the reduced network has those alone.
    assert (cosine, *network.similarities(text, reduced=True)) == pytest.approx(
        ((8 / 13) ** 0.5, 1)
    )


def test_sentences_left_out_find_their_domains(voice):
    texts = domains_of(voice).texts
    assert f1_score(texts[2], left_out_guesses(*texts), average="macro") >= 0.9
    lines = FORECAST, "Attention please, the train to Leeds is delayed.", "She fed the old dog."
    assert [chosen(line, voice) for line in lines] == ["weather", "announcements", "general"]


def test_similar_domains_are_grouped_and_take_a_doubtful_sentence(voice):
    def finer(number, recording):
        is_kept = recording.domain == "general"
        return (
            recording if is_kept else recording._replace(domain=f"{recording.domain} {number % 2}")
        )

    voice = replace(voice, recordings=tuple(itertools.starmap(finer, enumerate(voice.recordings))))
    groups = domains_of(voice).groups
    assert ["weather 0", "weather 1"] in groups
    assert ["announcements 0", "announcements 1"] in groups
    one, other = (next(r.text for r in voice.recordings if r.domain == n) for n in groups[1])
    found = [chosen(text, voice) for text in (one, other, f"{one} {other}")]
    assert found == ["weather 0", "weather 1", "weather 0+weather 1"]


def test_tiering_keeps_to_the_domain_and_blending_leans_to_it(voice):
    shares = {}
    for use in ("no-domains", "blending", "tiering"):
        source = synthesize(
            "The judge enjoys a huge orange.",
            voice,
            fail,
            method=METHOD.using([use]),
            domain="weather",
        )
        shares[use] = domains_in(source).count("weather") / len(domains_in(source))
    assert shares["no-domains"] < shares["blending"] < shares["tiering"] < 1
    assert set(domains_in(source)) == {"weather", "general"}


def test_new_forecasts_have_few_joins(voice):
    sources = [synthesize(text, voice, fail) for text in forecasts(voice, 30)]
    assert {name for source in sources for name in domains_in(source)} == {"weather"}
    assert np.mean([joins(source)[0] for source in sources]) <= 2


def test_a_seed_varies_the_take_but_adds_no_joins(voice):
    takes = [
        synthesize(FORECAST, voice, fail, method=replace(METHOD, seed=s)) for s in (*range(9), 3)
    ]
    assert takes[3].units == takes[-1].units
    assert len({each.units for each in takes}) > 2
    assert len({joins(each)[0] for each in takes}) == 1


def test_splicing_heeds_pins_bans_and_the_users_domain():
    take, place = typed_take(FORECAST), range(30, 32)
    old = take.sentence.source.units
    other = units.choice_of(take.sentence.source).runs(place, 9)[-1].units
    assert [u[:3] for u in units.pin(take, place, other).sentence.source.units[30:32]] == [
        u[:3] for u in other
    ]
    assert old[30] not in units.ban(take, old[30:32]).sentence.source.units
    assert "general" in domains_in(units.set_domain(take, "general").sentence.source)


@given(st.data())
def test_splicing_finds_the_cheapest_path(data):
    costs = np.array(data.draw(st.lists(st.integers(0, 9), min_size=12, max_size=12)), float)
    before = [-1] * 3 + [
        data.draw(st.sampled_from([-1, *range(i // 3 * 3 - 3, i // 3 * 3)])) for i in range(3, 12)
    ]

    def total(path):
        return costs[list(path)].sum() + 4 * sum(
            before[b] != a for a, b in itertools.pairwise(path)
        )

    found = _cheapest_path(np.append(costs, np.inf), np.array(before), [0, 3, 6, 9, 12], [4] * 4)
    assert total(found) == min(map(total, itertools.product(*np.arange(12).reshape(4, 3))))


def test_the_domain_on_the_command_line(entona, tmp_path):
    for name in ("general", "weather"):
        assert entona("say", FORECAST, "--domain", name, "-o", f"{name}.wav")[0] == 0
    assert (tmp_path / "general.wav").read_bytes() != (tmp_path / "weather.wav").read_bytes()
    assert re.search("no domain.*weather", entona("say", "Hi", "--domain", "x", "-o", "a.wav")[2])


def test_a_word_is_not_said_as_another_that_has_its_hash():
    farm = typed_take("On a farm near the coast.").sentence.source.utterance.words[2]
    assert spell(farm.phones) == "f ˈɑ ɹ m"
