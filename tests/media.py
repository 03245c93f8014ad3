"""Making audio and video files with PyAV, as recorders and converters do, and opening them."""

import io
from fractions import Fraction
from pathlib import Path

import av
import numpy as np
import soxr

from engine.formats.audio import AudioSelection, open_audio

RATE = 16_000
MUXERS = {".m4a": "ipod", ".mkv": "matroska", ".wma": "asf", ".aac": "adts"}


def sweep(seconds=3.0, rate=RATE):
    """A rising tone. No two moments of it are alike, so it shows where each has gone."""
    times = np.arange(round(seconds * rate)) / rate
    return (0.3 * np.sin(2 * np.pi * (200 * times + 250 * times**2))).astype(np.float32)


def delay_of(sound, start, end):
    """By how many seconds the part of `sweep` from `start` to `end` is late in `sound`."""
    samples = soxr.resample(sound.read(0, sound.frames).mean(1), sound.rate, RATE)
    part, size = sweep(end)[round(start * RATE) :], 2 * len(samples) + 8 * RATE
    match = np.fft.irfft(np.fft.rfft(samples, size) * np.fft.rfft(part, size).conj())
    return match.argmax() / RATE - start


class Pipe(io.BytesIO):
    """An encoder cannot go back in this to put the length into its header."""

    def seekable(self):
        return False


def encoded(muxer, streams, codec, rate=RATE, *, piped=False, video=False, **more):
    """The bytes of a file. Each of `streams` is samples, or (seconds, samples) pieces."""
    file = Pipe() if piped else io.BytesIO()
    with av.open(file, "w", muxer, container_options=more.get("options", {})) as container:
        picture = _add_video(container) if video else None
        pieces = [each if isinstance(each, list) else [(0, each)] for each in streams]
        layouts = ["mono" if each[0][1].ndim == 1 else "stereo" for each in pieces]
        outputs = [container.add_stream(codec, rate, layout=layout) for layout in layouts]
        for number, output in enumerate(outputs, 1):
            output.bit_rate = 48_000
            output.metadata["title"] = f"Track {number}"
            if more.get("default") == number:
                output.disposition = av.stream.Disposition.default
        if picture:
            _write_video(container, picture)
        for output, layout, parts in zip(outputs, layouts, pieces, strict=True):
            for seconds, samples in parts:
                frame = av.AudioFrame.from_ndarray(samples.reshape(1, -1), "flt", layout)
                frame.sample_rate, frame.time_base = rate, Fraction(1, rate)
                frame.pts = round(seconds * rate)
                container.mux(output.encode(frame))
            container.mux(output.encode(None))
    return file.getvalue()


def encode(path, samples, codec, rate=RATE, **more):
    """Write one stream in the container that the suffix names."""
    path.write_bytes(encoded(muxer_of(path.suffix), [samples], codec, rate, **more))
    return path


def muxer_of(suffix):
    return MUXERS.get(suffix, suffix[1:])


def saved(data, name="recording"):
    (path := Path(name)).write_bytes(data)
    return path


def opened(path, **selection):
    notices = []
    return open_audio(path, notices.append, selection=AudioSelection(**selection)), notices


def seconds(sound):
    return sound.frames / sound.rate


def m4a():
    return encoded("ipod", [sweep()], "aac")


def _add_video(container):
    return container.add_stream("mpeg4", 5, width=32, height=32)


def _write_video(container, stream):
    for number in range(15):
        frame = av.VideoFrame.from_ndarray(np.full((32, 32, 3), number, np.uint8), "rgb24")
        frame.pts = number
        container.mux(stream.encode(frame))
    container.mux(stream.encode(None))
