"""Aligning with a user's dictionary, and training the aligner on a corpus."""

import json
import re
import shutil
from dataclasses import replace

import numpy as np
import pytest

import engine
from engine.alignment.labelling import label_from_transcript
from engine.corpus.layouts.corpus_language import save_dictionary_path
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.recording_analysis import analyse_recording
from engine.corpus.training.adaptation import settled_language
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import retranscribe
from engine.edits.labels.realign_part import realign
from engine.formats.audio import open_audio
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.sidecars import files_beside
from engine.project.corpus_training import train_corpus
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Labels
from engine.text.aligner_dictionary import load_dictionary
from engine.text.english.cmu import arpabet_of
from engine.text.language import Adaptation, load_language
from tests.support import fail

ENGLISH = load_language("en")
LATE = 0.016  # seconds by which the imagined annotator marks every boundary later


@pytest.fixture(autouse=True)
def one_process(monkeypatch):
    monkeypatch.setenv("LOKY_MAX_CPU_COUNT", "1")


def make_corpus(folder, voice, count):
    folder.mkdir()
    for number, recording in enumerate(voice.recordings[200 : 200 + count]):
        shutil.copyfile(voice.folder / recording.file, folder / f"{number}.opus")
        (folder / f"{number}.txt").write_text(recording.text)
    return folder


def make_dictionary(path, corpus, rename=str, without=()):
    texts = " ".join(file.read_text().lower() for file in corpus.glob("*.txt"))
    words = sorted(set(re.findall(r"[a-z']+", texts)) - set(without))
    lines = (f"{w}\t{' '.join(map(rename, each))}\n" for w in words for each in arpabet_of(w))
    path.write_text("".join(lines))
    return path


def aligned(audio, language=ENGLISH):
    text = audio.with_suffix(".txt").read_text()
    return label_from_transcript(open_audio(audio), text, language, ignore)


def stored(audio):
    return files_beside(audio, fail).tiers


def word_times(labels):
    return np.array([word.span for word in labels.words.spoken()])


def later(labels):
    def moved(tier):
        return replace(tier, edges=np.r_[0, tier.edges[1:-1] + LATE, tier.edges[-1]])

    return Labels(labels.span, (moved(labels.words), moved(labels.phones)))


def made_up(name):
    return "x" + "".join(f"{ord(letter)}" for letter in name.rstrip("012"))


@pytest.mark.parametrize("disguise", [False, True])
def test_a_missing_word_gets_spn_and_leaves_its_neighbours(voice, tmp_path, disguise):
    corpus = make_corpus(tmp_path / "corpus", voice, 1)
    expected = aligned(corpus / "0.opus")
    words = [word.label for word in expected.words.spoken()]
    index = max(range(1, len(words) - 1), key=lambda i: len(words[i]))
    path = make_dictionary(tmp_path / "a.dict", corpus, without=[words[index].lower()])
    if disguise:  # so that no rule can guess it
        text = (corpus / "0.txt").read_text()
        (corpus / "0.txt").write_text(text.replace(words[index], "ᚠᚢᚦ"))
    dictionary = load_dictionary(path)
    found = aligned(corpus / "0.opus", ENGLISH.adapted(Adaptation(dictionary)))
    [noise] = [each for each in found.phones if each.label not in ("", *dictionary.symbols)]
    assert (noise.label, noise.span) == ("spn", found.words.spoken()[index].span)
    assert word_times(found) == pytest.approx(word_times(expected), abs=0.06)


def test_labels_still_count_when_the_dictionary_gains_or_loses_a_word(voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 1)
    [entry] = read_corpus(corpus, fail)
    longest = max(re.findall("[a-z]+", entry.text.lower()), key=len)
    whole = make_dictionary(tmp_path / "whole.dict", corpus)
    lacking = make_dictionary(tmp_path / "lacking.dict", corpus, without=[longest])
    for before, after in ((whole, lacking), (lacking, whole)):
        labels = aligned(entry.audio, settled_language(corpus, dictionary=before))
        write_annotation(entry.audio.with_suffix(".TextGrid"), labels, fail)
        found = analyse_recording(entry, settled_language(corpus, dictionary=after))
        assert found.labels_given
        assert word_times(found.labels) == pytest.approx(word_times(labels))


def test_made_up_phones_are_learned_kept_and_used_everywhere(entona, voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 12)
    path = make_dictionary(tmp_path / "a.dict", corpus, made_up, without=["of"])
    own = {"", "spn", *load_dictionary(path).symbols}
    expected = [word_times(aligned(corpus / f"{number}.opus")) for number in range(5)]
    status, output, _ = entona("corpus", "dictionary", corpus, path)
    assert (status, re.match(r"of\t\d+\n", output) is not None) == (0, True)
    with pytest.raises(EntonaError, match="train the aligner"):
        aligned(corpus / "0.opus", settled_language(corpus))

    assert "Files aligned again: 12" in entona("corpus", "train", corpus)[1]
    found = [stored(corpus / f"{number}.opus") for number in range(5)]
    errors = np.abs(np.vstack(list(map(word_times, found))) - np.vstack(expected))
    assert np.mean(errors <= 0.05) >= 0.9
    assert all(set(labels.phones.labels) <= own for labels in found)
    assert json.loads((corpus / "entona-corpus.json").read_text())["dictionary"] == "../a.dict"

    new = shutil.copyfile(corpus / "0.opus", tmp_path / "new.opus")
    shutil.copyfile(corpus / "0.txt", tmp_path / "new.txt")
    assert entona("annotate", new, "-o", tmp_path, "--trained", corpus)[0] == 0
    assert stored(new).phones.labels == found[0].phones.labels

    (corpus / "0.TextGrid").unlink()
    source = open_recording(corpus / "0.opus", fail)
    retyped = retranscribe(source, source.text.rpartition(" ")[0], ENGLISH, ignore)
    for each in (source, retyped, realign(source, source.speech.span, ENGLISH, fail)):
        assert set(each.speech.labels.phones.labels) <= own
    [entry] = [each for each in read_corpus(corpus, fail) if each.name == "1"]
    assert analyse_recording(entry, settled_language(corpus)).labels_given


def test_annotate_learns_phones_whose_names_mislead(entona, voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 6)
    names = sorted({name.rstrip("012") for name in ENGLISH.phones.arpabet.values()})
    others = dict(zip(names, names[17:] + names[:17], strict=True))
    path = make_dictionary(tmp_path / "a.dict", corpus, lambda name: others[name.rstrip("012")])
    status, _, errors = entona("annotate", corpus, "-o", corpus, "--dictionary", path)
    assert (status, "learns how they sound" in errors) == (0, True)
    found, expected = word_times(stored(corpus / "0.opus")), word_times(aligned(corpus / "0.opus"))
    assert np.median(np.abs(found - expected)) < 0.03
    assert settled_language(corpus).models.stand_ins


def test_corrections_teach_and_a_persons_labels_stay(voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 9)
    audio = [corpus / f"{number}.opus" for number in range(9)]
    first = list(map(aligned, audio))
    for each, labels in zip(audio[:5], first, strict=False):  # the fifth is not checked
        write_annotation(each.with_suffix(".TextGrid"), later(labels), fail)
    reviews = {each.name: Review(Status.CHECKED) for each in (*audio[:4], audio[5])}
    save_reviews(corpus, reviews | {audio[6].name: Review(Status.EXCLUDED)})
    source = open_recording(audio[7], fail)
    locked = source.speech.labels.words.spoken()[2].end
    save_label_files(replace(source, locks=source.locks.with_boundaries(locked)), fail)
    before = [each.with_suffix(".TextGrid").read_bytes() for each in audio[:5]]
    [entry] = [each for each in read_corpus(corpus, fail) if each.audio == audio[6]]
    untrained = analyse_recording(entry, settled_language(corpus)).edges

    assert engine.train_aligner(corpus) == {}
    assert [each.with_suffix(".TextGrid").read_bytes() for each in audio[:5]] == before
    assert word_times(stored(audio[5])) == pytest.approx(word_times(first[5]), abs=1e-3)
    assert not stored(audio[6]).tiers
    assert locked in stored(audio[7]).words.edges
    for index in (7, 8):
        moved = word_times(stored(audio[index])) - word_times(first[index])
        assert LATE / 2 < np.median(moved) < 1.5 * LATE
    assert (
        analyse_recording(entry, settled_language(corpus)).edges[1:4].sum() > untrained[1:4].sum()
    )


def test_damaged_or_missing_files_are_named(entona, voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 1)
    assert "no trained models" in entona("annotate", corpus, "-o", "out", "--trained", corpus)[2]
    save_dictionary_path(corpus, tmp_path / "gone.dict")
    assert "gone.dict is missing" in entona("corpus", "train", corpus)[2]
    assert entona("corpus", "dictionary", corpus, "--none")[0] == 0
    models = {"format": "entona-models", "version": 1, "language": "en"}
    phones = [{"symbol": "", "frames": 1, "states": [[0], [0], [0]]}]
    (corpus / "entona-models.json").write_text(json.dumps(models | {"phones": phones}))
    assert "entona-models.json is damaged" in entona("corpus", "check", corpus)[2]


def test_a_file_that_is_checked_during_training_keeps_its_labels(voice, tmp_path):
    corpus = make_corpus(tmp_path / "corpus", voice, 3)
    save_label_files(open_recording(corpus / "2.opus", fail), fail)
    approved = (corpus / "2.TextGrid").read_bytes()

    def colleague(_):
        if (corpus / "0.TextGrid").exists():
            save_reviews(corpus, {"2.opus": Review(Status.CHECKED)})

    assert train_corpus(corpus, settled_language(corpus), ignore, colleague).realigned == 2
    assert (corpus / "2.TextGrid").read_bytes() == approved
