"""Telling speakers apart, beside k-means on MFCCs: python -m tests.benchmarks.speakers [PART...]

The parts are pairs, conditions, others, channels and length. Speeds are by CPU time.
"""

import re
import sys
import time
import tracemalloc
from functools import cache
from itertools import combinations, permutations

import numpy as np
from scipy.cluster.vq import kmeans, vq
from scipy.fft import dct
from scipy.signal import butter, sosfilt

from engine.alignment.labelling import label_from_transcript
from engine.alignment.speakers.band_power import band_power_blocks
from engine.alignment.speakers.by_channel import SpeakerChannels
from engine.alignment.speakers.by_voice import speakers_by_voice
from engine.formats.audio import open_audio
from engine.signal.resample import resample
from engine.speech.audio import Audio, mono
from engine.speech.errors import ignore
from engine.text.language import load_language
from tests.conversations import (
    Monologue,
    accuracy,
    conversation,
    kept_shares,
    microphones,
    monologue,
    moved,
    with_noise,
)
from tests.support import RATE, SHARED

NORTH_WIND = """The North Wind and the Sun were disputing which was the stronger, when a traveller
came along wrapped in a warm cloak. They agreed that the one who first succeeded in making the
traveller take his cloak off should be considered stronger than the other. Then the North Wind blew
as hard as he could, but the more he blew the more closely did the traveller fold his cloak around
him; and at last the North Wind gave up the attempt. Then the Sun shone out warmly, and immediately
the traveller took off his cloak. And so the North Wind was obliged to confess that the Sun was the
stronger of the two."""


def aligned(samples, text):
    labels = label_from_transcript(Audio(samples[:, None], RATE), text, load_language("en"), ignore)
    words = [word for word in labels.words.spoken() if not word.label.startswith("[")]
    return words, labels.segments


def speaker(recordings):
    sentences = []
    for path, text in recordings:
        audio = Audio.of(open_audio(path))
        samples = resample(mono(audio.samples), audio.rate, RATE)
        words, phones = aligned(samples, text)
        sentences.append((samples, words, phones.spoken()))
    return monologue(sentences)


@cache
def timit():
    """Speakers by name. A name begins with the speaker's sex."""
    return {
        folder.name[4:]: speaker(
            (path, path.with_suffix(".txt").read_text().split(None, 2)[2])
            for path in sorted(folder.glob("*.wav"))
        )
        for folder in sorted((SHARED / "timit").glob("dr*"))
    }


@cache
def keele():
    paths = sorted((SHARED / "pitch").glob("*.flac"))
    return {path.stem: speaker([(path, NORTH_WIND)]) for path in paths}


@cache
def arctic():
    prompts = "".join(path.read_text() for path in (SHARED / "arctic-slt" / "etc").iterdir())
    texts = dict(re.findall(r'(arctic_\w+) "(.*)"', prompts))
    paths = {
        "f-slt": sorted((SHARED / "arctic-slt" / "wav").iterdir())[30:130],
        "m-jmk": sorted((SHARED / "closures").glob("jmk*.flac")),
        "m-bdl": sorted((SHARED / "closures").glob("bdl*.flac")),
    }
    return {
        name: speaker((path, texts[path.stem[-12:]]) for path in files)
        for name, files in paths.items()
    }


def baseline(sound, words, _, count):
    """k-means on the mean of 12 MFCCs over each word and the word on either side."""
    power = np.concatenate(list(band_power_blocks(sound, 25, 0.01, ignore)))[:, 0]
    cepstra = dct(np.log(power + 1e-10), norm="ortho")[:, 1:13]
    frames = [cepstra[int(100 * word.start) : int(100 * word.end) + 1] for word in words]
    means = np.array([np.vstack(frames[max(i - 1, 0) : i + 2]).mean(0) for i in range(len(words))])
    means /= means.std(0)
    return vq(means, kmeans(means, count, seed=0)[0])[0].tolist()


def report(name, groups, damage=lambda samples: with_noise(samples, 50), realign=False, **turns):
    """Print the mean and worst share of words that get the right speaker."""
    results = []
    for seed, voices in enumerate(groups):
        talk = conversation(voices, seed, **turns)
        sound = Audio(damage(talk.sound.samples).astype(np.float32), RATE)
        words, phones, truth = talk.words, talk.phones, talk.speakers
        if realign:
            words, phones = aligned(sound.samples[:, 0], " ".join(word.label for word in words))
            middles = [word.span.middle for word in talk.words]
            truth = [truth[np.abs(np.subtract(middles, w.span.middle)).argmin()] for w in words]
        methods = (speakers_by_voice, baseline)
        results.append([accuracy(m(sound, words, phones, len(voices)), truth) for m in methods])
    mean, worst = 100 * np.mean(results, 0), 100 * np.min(results, 0)
    print(
        f"{name} ({len(results)}): {mean[0]:.1f}%, worst {worst[0]:.1f}%; "
        f"baseline {mean[1]:.1f}%, worst {worst[1]:.1f}%"
    )


def pairs_of(voices, same_sex, choose=combinations):
    names = [(a, b) for a, b in choose(voices, 2) if (a[0] == b[0]) == same_sex]
    return [(voices[a], voices[b]) for a, b in names]


def telephone(samples):
    band = butter(8, [300, 3400], "bandpass", fs=RATE, output="sos")
    return with_noise(sosfilt(band, samples, axis=0), 35)


def pairs(voices=timit):
    for name, same_sex in (("same sex", True), ("mixed", False)):
        report(f"{voices.__name__}, {name}", pairs_of(voices(), same_sex), realign=True)


def conditions(voices=timit):
    alike = pairs_of(voices(), True, permutations)
    report("turns of 1 to 5 words", alike, turn_words=(1, 5))
    report("no pauses at changes", alike, pauses=(0, 0))
    report("one speaker has 15%", alike, turn_words=[(2, 6), (15, 30)])
    report("one-word replies", alike, turn_words=[(1, 1), (5, 12)], pauses=(0.1, 0.5))
    report("50 words", alike, turn_words=(1, 12), most_words=50)
    uneven = [(a, b._replace(samples=b.samples / 4)) for a, b in alike]
    report("one speaker 12 dB down", uneven)
    report("noise 10 dB down", alike, lambda samples: with_noise(samples, 10))
    report("telephone band", alike, telephone)
    for count in (3, 4, 6):
        groups = list(combinations(voices().values(), count))
        report(f"{count} speakers", groups[:: len(groups) // 14])


def others():
    """Voices on which no constant was chosen."""
    pairs(keele)
    conditions(keele)
    slt, jmk, bdl = arctic().values()
    report("slt and jmk", [(slt, jmk)] * 3, realign=True)
    report("jmk and bdl", [(jmk, bdl)] * 3, realign=True)
    minor = [(voice, slt) for name, voice in (timit() | keele()).items() if name[0] == "f"]
    report("a woman has 8% beside slt", minor, turn_words=[(2, 8), (30, 80)])


def channels():
    voices = list(timit().values())
    talks = [conversation(voices[i : i + 2], i, (3, 20), (0, 0.6)) for i in range(len(voices) - 1)]
    for bleed, reverberation in ((100, 0), (20, 0), (20, 0.5), (12, 0.5), (6, 0), (6, 0.5)):
        found, shares = 0, []
        for talk in talks:
            sound = microphones(talk.tracks, bleed, 0.01, (0, -12), reverberation)
            found += SpeakerChannels(sound).numbers == [0, 1]
            for channel in (0, 1):
                isolated = Audio.of(SpeakerChannels(sound).isolated(channel)).samples
                shares.append(kept_shares(talk, sound.samples[:, channel], isolated, channel))
        whole, silenced = 100 * np.mean(shares, 0)
        print(
            f"bleed {bleed} dB down, reverberation {reverberation} s: {found} of {len(talks)},"
            f" {whole:.1f}% of own words whole, {silenced:.1f}% of the other's silenced"
        )
    alone = [np.c_[voice.samples, 0 * voice.samples] for voice in voices]
    rooms = [microphones(one, bleed, 0.01, 0, 0.5) for one in alone for bleed in (0, 6, 20, 35)]
    wrong = sum(bool(SpeakerChannels(sound).numbers) for sound in rooms)
    print(f"one voice in two microphones: {wrong} of {len(rooms)} taken for two speakers")


def repeated(voice, times):
    starts = np.arange(times) * len(voice.samples) / RATE
    tiers = ([each for start in starts for each in moved(tier, start)] for tier in voice[1:])
    return Monologue(np.tile(voice.samples, times), *tiers)


def measured(name, function, *arguments):
    started = time.process_time()
    result = function(*arguments)
    seconds = time.process_time() - started
    tracemalloc.start()
    function(*arguments)
    print(f"  {name}: {seconds:.1f} s, {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB")
    tracemalloc.stop()
    return result


def length():
    women = pairs_of(timit(), True)[0]
    for times in (7, 70):
        talk = conversation([repeated(voice, times) for voice in women], turn_words=(1, 60))
        print(f"{len(talk.tracks) / RATE / 60:.0f} min, {len(talk.words)} words")
        found = measured("by voice", speakers_by_voice, talk.sound, talk.words, talk.phones, 2)
        print(f"  {100 * accuracy(found, talk.speakers):.1f}% of words")
        sound = Audio(talk.tracks + 0.2 * talk.tracks[:, ::-1], RATE)
        measured("finding channels", SpeakerChannels, sound)
        measured("isolating one", lambda s: SpeakerChannels(s).isolated(0), sound)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (pairs, conditions, others, channels, length)}
    for name in sys.argv[1:] or parts:
        parts[name]()
