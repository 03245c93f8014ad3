"""Choosing prompts, and keeping their takes."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.corpus.design import takes
from engine.corpus.design.coverage import Kind, units_in
from engine.corpus.design.prompt_selection import (
    add_prompts,
    design,
    greedy,
    read_sentences,
    recorded_in,
)
from engine.corpus.design.prompts import Unfit, readable_prompts, sentences_in, utterance_of
from engine.corpus.design.trimming import Fault, trim
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.layouts.status import Review, Status, read_reviews, save_reviews
from engine.formats.audio import open_audio
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.text.language import load_language
from tests.support import FIXTURES, RATE, ROOT, fail, voiced

SENTENCES = (ROOT / "scripts/prompts/general.txt").read_text("utf-8").splitlines()[:60]
PROMPT = "Will it rain on the hills today?"
NOVEL = """CHAPTER I. THE ARRIVAL OF THE LATE TRAIN

“Good heavens, Mr. Brown,” said she, “you cannot pay $45 for
that horse!” He had bought it in the spring from a dealer in
London, and it was _not_ a good one. No. See www.example.com
for the rest of it. She wondered whether Xyzzqua would come.
Привет said the one man to the other man. He had bought it in
the spring from a dealer in London; and it was not a good one!
"""


@pytest.fixture
def english():
    return load_language("en")


def prompts_in(text, code="en"):
    language = load_language(code)
    found, unfit = readable_prompts(sentences_in(text, language), language)
    return [each.text for each in found], unfit


def sound(samples):
    return Audio(np.clip(samples, -1, 1).astype(np.float32)[:, None], RATE)


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.sets(st.integers(0, 7), min_size=1), st.integers(1, 3)), max_size=12),
    st.lists(st.integers(0, 2), min_size=8, max_size=8),
)
def test_lazy_choice_is_that_of_plain_greedy(rows, recorded):
    sentences, costs = [np.array(sorted(units)) for units, _ in rows], [cost for _, cost in rows]
    weights, held = np.arange(8) // 3 + 1.0, np.array(recorded)
    left, plain = list(range(len(rows))), []
    while left:
        worth = weights / (held + 1.0) ** 3
        gains = [worth[sentences[i]].sum() / costs[i] for i in left]
        plain.append(left.pop(int(np.argmax(gains))))
        held[sentences[plain[-1]]] += 1
    assert list(greedy(sentences, costs, weights, np.array(recorded))) == plain


def test_units_tell_stress_and_position(english):
    units = units_in(utterance_of("Today, is it?", english))
    assert {(Kind.DIPHONE, "", "t"), (Kind.DIPHONE, "d", "eɪ"), (Kind.STRESS, "d", "ˈeɪ")} < set(
        units
    )
    places = [place for kind, _, place in units if kind is Kind.POSITION]
    assert places == ["start"] * 2 + ["unfinished"] * 2 + ["start"] * 2 + ["question"] * 2


def test_prose_gives_only_what_can_be_read():
    prompts, unfit = prompts_in(NOVEL)
    assert prompts == [
        "Good heavens, Mister Brown, said she, you cannot pay forty five dollars for that horse!",
        "He had bought it in the spring from a dealer in London, and it was not a good one.",
    ]
    assert set(unfit) == set(Unfit)


def test_a_list_needs_no_capitals_or_stops():
    lines = ["marque el número de su casa", "no hay nadie en la oficina", "son las 3 de la tarde"]
    assert prompts_in("\n".join(lines), "es")[0] == [*lines[:2], "son las tres de la tarde"]


def test_it_covers_more_than_the_text_in_order_and_stops_at_the_first_limit(english):
    chosen = design(SENTENCES, english, count=10, minutes=5)
    assert len(chosen.prompts) == 10
    assert len(design(SENTENCES, english, count=10).after) > len(
        design(SENTENCES[:10], english).after
    )
    assert 1 <= design(SENTENCES, english, count=50, minutes=1).minutes < 1.15


def test_what_is_recorded_counts(english):
    rain, zoo = "The rain fell on the plain all day.", "Zebras chew huge shoots."
    assert design([rain, zoo], english, count=1).prompts == [rain]
    assert design([rain, zoo], english, ["All day the rain fell on the plain."]).prompts[0] == zoo
    assert design([rain, zoo], english, [rain.upper()]).prompts == [zoo]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_command_reads_any_encoding(entona, tmp_path, encoding):
    lines = ["¿Dónde está el niño pequeño?", "Mañana lloverá en la montaña."]
    (tmp_path / "a.txt").write_bytes("\r\n\r\n".join(lines).encode(encoding))
    status, out, err = entona("corpus", "design", "a.txt", "--lang", "es")
    assert (status, sorted(out.splitlines())) == (0, sorted(lines))
    assert "Diphones: 0 before" in err


def test_the_command_adds_to_a_corpus_and_writes_a_file(entona, tmp_path):
    corpus = FIXTURES / "voice-1"
    (tmp_path / "a.txt").write_text("\n".join([*recorded_in(corpus, fail), PROMPT]))
    status, out, err = entona("corpus", "design", "a.txt", "--corpus", corpus, "-o", "new/b.txt")
    assert (status, out, (tmp_path / "new/b.txt").read_text()) == (0, "", f"{PROMPT}\n")
    assert ": 0 before" not in err


def test_english_needs_no_text(english):
    assert set(SENTENCES) < set(read_sentences([], english, fail))


@pytest.mark.parametrize(
    ("arguments", "cure"),
    [
        (["--lang", "ca"], "give a text"),
        (["empty.txt"], "empty.txt is empty"),
        (["absent.txt"], "absent.txt"),
        (["empty.txt", "--minutes", "nan"], "above 0"),
        (["empty.txt", "-o", "empty.txt"], "another name"),
        (["empty.txt", "--corpus", "absent"], "no folder"),
    ],
)
def test_bad_input_gets_one_line(entona, tmp_path, arguments, cure):
    (tmp_path / "empty.txt").touch()
    status, out, err = entona("corpus", "design", *arguments)
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert cure in err


def test_more_prompts_follow_those_that_wait(tmp_path, english):
    (text := tmp_path / "a.txt").write_text("\n".join(SENTENCES))
    first, second = (add_prompts(tmp_path / "new", [text], english, 0.3, fail) for _ in range(2))
    assert takes.read_prompts(tmp_path / "new", fail) == first.prompts + second.prompts
    assert second.before == first.after


def test_the_clicks_of_the_key_and_long_silence_are_left_out():
    samples = voiced(seconds=1.5, pause=1)
    for time in (0.03, 0.2, 0.45, 3.45):
        samples[round(time * RATE) :][:160] = np.resize([1, -1], 160)
    audio, faults = trim(sound(samples), PROMPT)
    assert (faults, audio.duration) == ([], pytest.approx(2, abs=0.06))
    assert np.abs(audio.samples).max() < 0.3


@pytest.mark.parametrize(
    ("fault", "change"),
    [
        (Fault.CLIPPED, lambda x: 5 * x),
        (Fault.CLIPPED, lambda x: np.clip(x, -0.12, 0.12)),
        (Fault.QUIET, lambda x: x / 10),
        (Fault.NOISY, lambda x: x + np.random.default_rng(0).normal(0, 0.01, len(x))),
        (Fault.EARLY, lambda x: x[round(0.5 * RATE) :]),
        (Fault.LATE, lambda x: x[: 2 * RATE]),
        (Fault.SHORT, lambda x: np.r_[x[:RATE], x[-RATE:]]),
        (Fault.EMPTY, lambda x: np.tile(x[: RATE // 2], 4)),
        (Fault.EMPTY, lambda x: 0 * x),
        (Fault.EMPTY, lambda x: x[:0]),
    ],
)
def test_each_fault_of_a_take_is_told(fault, change):
    samples = voiced(seconds=1.5, pause=0.7)
    samples *= np.linspace(1, 0.8, len(samples))  # peaks of one height would be clipping
    assert trim(sound(change(samples)), PROMPT).faults == [fault]


def test_a_retake_puts_the_earlier_take_and_its_labels_aside(tmp_path):
    folder = tmp_path / "voice [1]"
    path = takes.take_path(folder, PROMPT)
    takes.write_prompts(folder, [PROMPT])
    takes.keep_take(folder, PROMPT, sound(voiced(seconds=0.2)))
    path.with_suffix(".TextGrid").write_text("labels")
    save_reviews(folder, {path.name: Review(Status.EXCLUDED)})
    assert recorded_in(folder, fail) == []
    takes.keep_take(folder, PROMPT, sound(voiced(seconds=1.2)))
    takes.forget_review(folder, PROMPT)
    assert [(each.audio, each.text) for each in read_corpus(folder, fail)] == [(path, PROMPT)]
    assert (takes.take_lengths(folder, [PROMPT], fail), read_reviews(folder)) == ({PROMPT: 2}, {})
    grid, _, audio = sorted((folder / takes.RETAKES).glob("*/1/*"))
    assert (grid.read_text(), open_audio(audio).frames) == ("labels", RATE)


def test_a_take_that_cannot_be_written_leaves_the_earlier_one(tmp_path):
    takes.keep_take(tmp_path, PROMPT, sound(voiced(seconds=0.2)))
    (tmp_path / takes.RETAKES).touch()
    with pytest.raises(EntonaError, match="Cannot write"):
        takes.keep_take(tmp_path, PROMPT, sound(voiced()))
    assert takes.take_lengths(tmp_path, [PROMPT], fail) == {PROMPT: 1}


def test_a_stored_list_opens_and_its_takes_keep_their_names():
    folder = FIXTURES / "prompter-1"
    prompts = takes.read_prompts(folder, fail)
    assert prompts == [PROMPT, "¿Dónde está el niño pequeño?"]
    assert list(takes.take_lengths(folder, prompts, fail)) == prompts[1:]
