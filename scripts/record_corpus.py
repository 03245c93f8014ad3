"""Have Piper read the prompts in scripts/prompts, to make the corpus of the bundled voice.

    pip install -e ".[corpus]"
    python scripts/record_corpus.py CORPUS

Takes that already exist are kept, so new prompts go at the end of their file.
"""

import argparse
from pathlib import Path

import numpy as np
import soundfile
import soxr
from huggingface_hub import hf_hub_download
from piper import PiperVoice, SynthesisConfig

PROMPTS = Path(__file__).parent / "prompts"
MODEL = "en/en_US/john/medium/en_US-john-medium.onnx"
RATE = 24_000  # the Opus rate nearest above Piper's 22,050 Hz
COMPRESSION = 0.83  # libsndfile's scale; about 50 kbit/s
MARGIN = 0.1  # seconds of silence at each end, where Piper leaves almost none


def load_piper() -> PiperVoice:
    model, settings = (hf_hub_download("rhasspy/piper-voices", f) for f in (MODEL, f"{MODEL}.json"))
    return PiperVoice.load(model, settings)


def record(piper: PiperVoice, text: str, path: Path) -> None:
    chunks = piper.synthesize(text, SynthesisConfig(normalize_audio=False))
    samples = np.concatenate([chunk.audio_float_array for chunk in chunks])
    samples = np.pad(soxr.resample(samples, piper.config.sample_rate, RATE), round(MARGIN * RATE))
    path.parent.mkdir(parents=True, exist_ok=True)
    soundfile.write(path, samples, RATE, "OPUS", format="OGG", compression_level=COMPRESSION)


def main() -> None:
    parser = argparse.ArgumentParser(description="Have Piper read the bundled voice's prompts.")
    parser.add_argument("corpus", type=Path, help="folder to write")
    corpus = parser.parse_args().corpus
    piper = load_piper()
    rows = []
    for prompts in sorted(PROMPTS.glob("*.txt")):
        for number, text in enumerate(prompts.read_text("utf-8").splitlines(), 1):
            name = f"{prompts.stem}/{number:04}.opus"
            if not (corpus / name).exists():
                record(piper, text, corpus / name)
            rows.append(f"{name}\t{text}\n")
    (corpus / "transcripts.tsv").write_text("".join(rows), "utf-8")


if __name__ == "__main__":
    main()
