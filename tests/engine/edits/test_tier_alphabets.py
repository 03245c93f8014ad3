"""A recording's phones stay in their own alphabet through edits, conversion and reports."""

import shutil

import numpy as np
import pytest

from engine.corpus.layouts.discovery import read_corpus
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import syllables_of
from engine.document.model import Sentence
from engine.document.sources import synthesize
from engine.edits.labels.doubts import doubts_in
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.pacing import fit
from engine.edits.prosody.stresses import stress_times
from engine.edits.words.replacing import replace_words
from engine.export.mix import Mix
from engine.export.mix_timing import MixTiming
from engine.formats.labels.annotations import read_annotation, write_annotation
from engine.project.for_editing import open_for_editing
from engine.speech.alphabets import ARPABET, IPA, TIMIT, XSAMPA, alphabet_of, convert_phones
from engine.speech.errors import ignore
from engine.speech.tiers import IntervalTier, Span
from engine.speech.visemes import visemes
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import FIXTURES, fail, word


def labels_in(path):
    return read_annotation(path, ignore).content


def in_alphabet(source, alphabet):
    return source.corrected(tiers=convert_phones(source.speech.labels, alphabet, fail).tiers)


@pytest.fixture(scope="module")
def source(recording_file):
    return open_recording(recording_file, ignore)


@pytest.mark.parametrize("alphabet", [ARPABET, XSAMPA])
def test_prosody_edits_know_the_phones_of_any_alphabet(source, alphabet):
    def outcome(recording):
        edited = EditedSentence(Sentence(recording))
        words = edited.labels.words.spoken()
        return (
            stress_times(edited, edited.span),
            [syllables_of(edited, word.span) for word in words],
            fit(edited, edited.span, 2 * edited.span.length).segments.edges.tolist(),
            visemes(edited.segments),
        )

    assert outcome(in_alphabet(source, alphabet)) == outcome(source)


def test_new_words_and_typed_sentences_join_in_the_recordings_alphabet(source):
    take = EditedSentence(Sentence(in_alphabet(source, ARPABET)))
    take = replace_words(take, word(take, "yellow"), "green", load_voice(), fail)
    assert "G R IY1 N" in " ".join(take.labels.phones.labels)
    typed = Sentence(synthesize("She.", load_voice(), fail))
    timing = MixTiming.of(Mix.of([take.sentence, typed]))
    assert [each.label for each in timing.labels().phones.spoken()][-2:] == ["SH", "IY1"]


def test_next_doubt_passes_over_what_a_person_would_label(source):
    def stops(labels):
        tier = IntervalTier(
            "phones", np.array([0, 0.01, 0.016, 0.02, source.speech.span.end]), labels
        )
        found = doubts_in(source.corrected(tiers=[tier]), Span(0, 0.02))
        return [each.message for each in found]

    assert stops(("dh", "b", "pcl", "h#")) == []
    assert stops(("dh", "iy", "pcl", "h#")) == ["“iy” lasts only 6 ms."]


def test_convert_there_and_back(source, entona, tmp_path):
    write_annotation(tmp_path / "a.TextGrid", source.speech.labels, fail)
    assert entona("convert", "a.TextGrid", "b.TextGrid", "--alphabet", "ARPAbet")[0] == 0
    there = labels_in(tmp_path / "b.TextGrid")
    assert there.words.labels == source.speech.labels.words.labels
    assert there.phones.labels[1:5] == ("M", "EH1", "R", "IY0")
    entona("convert", "b.TextGrid", "b.lab")
    entona("convert", "b.TextGrid", "c.TextGrid", "--alphabet", "ipa")
    assert (tmp_path / "c.TextGrid").read_bytes() == (tmp_path / "a.TextGrid").read_bytes()
    entona("convert", "b.lab", "c.lab", "--alphabet", "timit")
    assert labels_in(tmp_path / "c.lab").segments.labels[1:5] == ("m", "eh", "r", "iy")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--alphabet", "morse"], "choose ipa"),
        (["--alphabet=ipa", "--tier=1"], "no tier of phones"),
    ],
)
def test_convert_refuses_what_it_cannot_do(source, entona, tmp_path, options, message):
    write_annotation(tmp_path / "a.TextGrid", source.speech.labels, fail)
    status, _, errors = entona("convert", "a.TextGrid", "b.TextGrid", *options)
    assert (status, message in errors, (tmp_path / "b.TextGrid").exists()) == (1, True, False)


def test_a_corpus_gets_no_ipa_that_it_did_not_ask_for(entona, tmp_path):
    corpus = tmp_path / "corpus"
    corpus.mkdir()
    for name, entry in zip("ab", read_corpus(FIXTURES / "voice-1", fail), strict=False):
        shutil.copy(entry.audio, corpus / f"{name}{entry.audio.suffix}")
        (corpus / f"{name}.txt").write_text(entry.text, "utf-8")
    labelled, bare = read_corpus(corpus, fail)
    assert entona("corpus", "alphabet", corpus)[1] == "IPA\n"
    assert entona("annotate", labelled.audio, "-o", corpus, "--alphabet", "arpabet")[0] == 0
    assert entona("annotate", labelled.audio, "-o", "again")[0] == 0
    assert alphabet_of(labels_in(tmp_path / "again" / "a.TextGrid").phones) == ARPABET
    assert open_recording(labelled.audio, fail).speech.segments.confidence is not None
    assert entona("corpus", "alphabet", corpus)[1] == "ARPAbet\n"
    missing = entona("corpus", "stats", corpus)[1].partition("Missing phones:")[2].splitlines()[0]
    assert missing.isascii()
    assert "ZH" in missing
    assert entona("corpus", "alphabet", corpus, "Timit")[1] == "TIMIT\n"
    assert entona("corpus", "alphabet", corpus, "auto")[1] == "ARPAbet\n"
    for alphabet in (IPA, TIMIT):
        opened = open_for_editing(bare, fail, ignore, voice="", language="en", alphabet=alphabet)
        phones = opened.document.sentences[0].source.speech.segments
        assert alphabet_of(phones).is_arpabet == alphabet.is_arpabet
