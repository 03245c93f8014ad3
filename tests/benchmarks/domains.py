"""The domain classifier beside a linear SVM, and each use of domains on new forecasts.

python -m tests.benchmarks.domains
"""

import time

import numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.metrics import f1_score
from sklearn.model_selection import PredefinedSplit, cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.svm import LinearSVC

from engine.document.model import SynthesizedSource
from engine.document.sources import synthesize
from engine.speech.errors import ignore
from engine.synthesis.unit_selection.domains import DOMAIN_USES
from engine.synthesis.unit_selection.method import METHOD
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.domains.network import MEASURES
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.forecasts import folds_of, forecasts, joins, left_out_guesses


def classify(voice):
    *_, domains = texts = domains_of(voice).texts
    for measure in MEASURES:
        guesses = (left_out_guesses(*texts, measure=measure, reduced=r) for r in (False, True))
        full, reduced = (f1_score(domains, each, average="macro") for each in guesses)
        print(f"| {measure} | full {full:.3f} | reduced {reduced:.3f} |")
    svm = make_pipeline(TfidfVectorizer(ngram_range=(1, 2)), LinearSVC(class_weight="balanced"))
    written = [recording.text for recording in voice.recordings]
    guesses = cross_val_predict(svm, written, domains, cv=PredefinedSplit(folds_of(domains)))
    print(f"TF-IDF with a linear SVM: {f1_score(domains, guesses, average='macro'):.3f}")


def splice(voice):
    utterances = [synthesize(t, voice, ignore).utterance for t in forecasts(voice, 200)]
    sentences = [targets_for(utterance, voice, ignore) for utterance in utterances]
    print("| | Joins in speech | At most | Over 2 | In pauses | ms |")
    for use in DOMAIN_USES:
        method = METHOD.using([use])
        select_units(sentences[0], {}, method=method)
        start = time.process_time()
        chosen = [select_units(targets, {}, method=method) for targets in sentences]
        spent = 1000 * (time.process_time() - start) / len(sentences)
        pairs = zip(utterances, chosen, strict=True)
        heard, hidden = np.transpose(
            [joins(SynthesizedSource(each, voice, units)) for each, units in pairs]
        )
        figures = f"{heard.mean():.2f} | {heard.max()} | {np.mean(heard > 2):.1%}"
        print(f"| `{use}` | {figures} | {hidden.mean():.2f} | {spent:.1f} |")


if __name__ == "__main__":
    classify(load_voice())
    splice(load_voice())
