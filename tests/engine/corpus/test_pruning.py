import numpy as np
import pytest

from engine.corpus.measures import MeasuredPhones, measure_phones
from engine.corpus.pruning import outliers, outliers_at
from engine.corpus.restorations import Restorations
from engine.speech.audio import Audio
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError
from engine.speech.phones import Phone
from engine.speech.tiers import Span
from engine.text.language import load_language
from tests.support import FIXTURES, RATE, voiced

ENGLISH = load_language("en")
DEFAULT_THRESHOLDS = np.array([0.1, 5, -3, 500, 1500, 2500])


def recordings():
    """Forty times “s i m” five times over, as a steady speaker says them."""
    random = np.random.default_rng(0)
    phones = (Phone(""), *map(Phone, "sim" * 5), Phone(""))
    return {
        f"{number:02}": MeasuredPhones(
            phones, np.arange(18) / 10, DEFAULT_THRESHOLDS * random.uniform(0.96, 1.04, (17, 6))
        )
        for number in range(40)
    }


def test_the_odd_voiced_phones_are_left_out_whatever_the_order_of_files():
    corpus = recordings()
    corpus["03"].measures[2, 0] = 0.9
    corpus["07"].measures[6, 4] = 1100
    corpus["08"].measures[1, 0] = 0.9  # voiceless
    corpus["09"].measures[2, 1] = np.nan
    found = outliers(corpus, ENGLISH, Restorations())
    assert [(each.file, each.index, each.phone, each.reason) for each in found] == [
        ("03", 2, "i", "long"),
        ("07", 6, "m", "low in F2"),
    ]
    assert outliers(dict(reversed(corpus.items())), ENGLISH, Restorations()) == found


def test_two_ways_of_saying_a_phone_are_both_usual():
    corpus = recordings()
    for each in corpus.values():
        each.measures[[2, 5], :3] = 0.25, 9, 2
    assert not outliers(corpus, ENGLISH, Restorations())


def test_a_rare_diphone_keeps_its_examples():
    corpus = recordings()
    for name in ("00", "01", "02", "03"):
        phones, edges, measures = corpus[name]
        measures[2, 0] = 0.9 + int(name)
        corpus[name] = MeasuredPhones((phones[0], Phone("ʃ"), *phones[2:]), edges, measures)
    assert [each.file for each in outliers(corpus, ENGLISH, Restorations())] == ["03"]


def test_a_restoration_outlasts_saving_and_a_moved_boundary(tmp_path):
    corpus, restorations = recordings(), Restorations()
    corpus["03"].measures[[2, 5], 0] = 0.9
    found = outliers(corpus, ENGLISH, restorations)
    assert len(outliers_at(found, "03.wav")) == 2
    [chosen] = outliers_at(found, "03@0.25")
    with pytest.raises(EntonaError, match="no outlier at “04”"):
        outliers_at(found, "04")
    restorations.mark(chosen.file, chosen.phone, chosen.span, restored=True)
    restorations.save(tmp_path)
    corpus["03"].edges[2] += 0.02
    again = outliers(corpus, ENGLISH, Restorations.read(tmp_path))
    assert {each.index: each.restored for each in again} == {2: True, 5: False}


def test_version_1_restorations_open():
    restorations = Restorations.read(FIXTURES / "checks-1")
    assert restorations.holds("wav/one", "ɪ", Span(1.2, 1.3))
    assert not restorations.holds("wav/one", "i", Span(1.2, 1.3))


def test_a_known_vowel_is_measured():
    audio = Audio(voiced(120, noise=1e-3)[:, None].astype(np.float32), RATE)
    marks = np.arange(0.4, 2.4, 1 / 120)
    pause, vowel, _ = measure_phones(audio, np.array([0, 0.39, 2.4, 2.8]), marks)
    assert np.isnan(pause[1])
    assert pause[2] < -30
    assert vowel[2] == pytest.approx(0, abs=1)
    assert [vowel[0], hertz(vowel[1])] == pytest.approx([2.01, 120])
    assert vowel[3:] == pytest.approx([600, 1200, 2500], rel=0.1)
