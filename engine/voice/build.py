"""Building a voice from a folder of recordings and transcripts."""

import secrets
import shutil
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np

from engine.corpus.layouts import TABLE, Entry, read_corpus
from engine.formats.audio import sample_rate
from engine.formats.files import explained, write_text
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.text.habits import Habits
from engine.text.language import Language, load_language
from engine.voice.measure import Measured, measure
from engine.voice.oddness import oddness
from engine.voice.spectra import states
from engine.voice.store import MANIFEST, load_voice, save_index
from engine.voice.voice import UNIT, Voice, train_models

_FEWEST_FOR_WORKERS = 16  # starting them takes longer than measuring fewer recordings
_VOICELESSNESS = 4.0  # a vowel with no cycles has no pitch that the user could edit


def build_voice(
    corpus: Path,
    output: Path,
    language: str,
    description: str,
    notify: Notify,
    progress: Progress = ignore,
) -> Voice:
    """Aligns, marks and indexes `corpus`. A bad recording is reported and skipped.

    A voice already in `output` is replaced, but only once the new one is whole.
    """
    spoken = load_language(language)
    entries = read_corpus(corpus, notify)
    if not description and (corpus / MANIFEST).is_file():
        with suppress(EntonaError):  # a damaged index is a good reason to build again
            description = load_voice(corpus).description
    rate = _commonest_rate(entries)
    with _replacing_voice(output) as folder:
        measured = []
        for done, result in enumerate(_measure_all(entries, spoken, rate, folder), 1):
            if isinstance(result, str):
                notify(result)
            else:
                measured.append(result)
            progress(done / len(entries))
        if not measured:
            raise EntonaError(f"None of the recordings in {corpus} could be used.")
        voice = _indexed(measured, folder, description, spoken, rate)
        save_index(voice)
        write_text(folder / TABLE, "".join(f"{r.file}\t{r.text}\n" for r in voice.recordings))
    return load_voice(output)


def _commonest_rate(entries: list[Entry]) -> int:
    rates: Counter[int] = Counter()
    for entry in entries:
        with suppress(EntonaError):  # reported when it is measured
            rates[sample_rate(entry.audio)] += 1
    return max(rates, key=rates.__getitem__, default=16_000)


def _measure_all(
    entries: list[Entry], language: Language, rate: int, folder: Path
) -> Iterator[Measured | str]:
    from joblib import Parallel, delayed

    workers = Parallel(-1 if len(entries) >= _FEWEST_FOR_WORKERS else 1, return_as="generator")
    yield from workers(delayed(_try)(entry, language.code, rate, folder) for entry in entries)


def _try(entry: Entry, language: str, rate: int, folder: Path) -> Measured | str:
    try:
        return measure(entry, load_language(language), rate, folder)
    except EntonaError as error:
        return f"Skipped {entry.name}: {error}"


def _indexed(
    measured: list[Measured], folder: Path, description: str, language: Language, rate: int
) -> Voice:
    def column(name: str) -> "np.ndarray":
        return np.concatenate([getattr(each, name) for each in measured])

    contexts, spans, pitch = column("contexts"), column("spans"), column("pitch")
    units = np.zeros(len(contexts), UNIT)
    units["recording"] = np.repeat(np.arange(len(measured)), [len(m.spans) for m in measured])
    units["start"], units["end"] = spans.T
    units["pitch"] = pitch
    seconds = np.diff(spans)[:, 0] / rate
    cepstra = column("cepstra")
    unusual = oddness(contexts, seconds, pitch, states(cepstra).mean(1), column("fit"))
    units["oddness"] = unusual + _VOICELESSNESS * column("unvoiced")
    return Voice(
        folder,
        folder.name,
        description,
        language,
        rate,
        tuple(each.recording for each in measured),
        Habits.learn((each.utterance for each in measured), language),
        units,
        contexts,
        cepstra,
        column("marks").astype("<f4"),
        train_models(units, contexts, cepstra, rate, language),
    )


@contextmanager
def _replacing_voice(output: Path) -> Iterator[Path]:
    target = output.resolve()
    with explained(output, "write"):
        if target.exists() and not (target / MANIFEST).is_file() and any(target.iterdir()):
            raise EntonaError(f"{output} holds other files; build the voice into a new folder.")
        new, old = (target.with_name(f".entona-{secrets.token_hex(6)}") for _ in range(2))
        new.mkdir(parents=True)
        try:
            yield new
            if target.exists():
                _carry_over(target, new)
                target.rename(old)
            new.rename(target)
        finally:
            shutil.rmtree(new, ignore_errors=True)
        shutil.rmtree(old, ignore_errors=True)


def _carry_over(old: Path, new: Path) -> None:
    """Keeps the files that the build did not write again: they may be a user's only copy."""
    for path in old.rglob("*"):
        kept = new / path.relative_to(old)
        if path.is_file() and not kept.exists():
            kept.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, kept, follow_symlinks=False)
