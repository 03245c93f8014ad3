"""The files of a corpus that is being recorded: its prompts, and a take and text for each."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path

from engine.corpus.layouts.status import Review, file_key, read_reviews, save_reviews
from engine.formats.audio import open_audio, write_audio
from engine.formats.files import explain_os_errors, read_text, write_text
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError, Notify, Progress, ignore, with_progress

PROMPTS = "entona-prompts.txt"
RETAKES = ".retakes"  # hidden, so that it is no part of the corpus
MOST_PROMPTS, LONGEST_PROMPT = 20_000, 500
_NAME_LETTERS = 11


def read_prompts(folder: Path, notify: Notify) -> list[str]:
    """Return the lines of the corpus's prompt file, without blank or repeated ones."""
    path = folder / PROMPTS
    with explain_os_errors(path, "read"):
        text = unicodedata.normalize("NFC", read_text(path, notify)) if path.exists() else ""
    lines = [" ".join(line.split()) for line in text.split("\n")]
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST_PROMPT:
            raise EntonaError(
                "{path}, line {number}: it is over {longest_prompt} characters; put one sentence "
                "on each line.",
                path=path,
                number=number,
                longest_prompt=LONGEST_PROMPT,
            )
    prompts = list(dict.fromkeys(filter(None, lines)))
    if len(prompts) > MOST_PROMPTS:
        raise EntonaError(
            "{path} is over the limit of {most_prompts:,} prompts; shorten it.",
            path=path,
            most_prompts=MOST_PROMPTS,
        )
    return prompts


def write_prompts(folder: Path, prompts: Iterable[str]) -> None:
    write_text(folder / PROMPTS, "".join(f"{prompt}\n" for prompt in prompts))


def take_path(folder: Path, prompt: str) -> Path:
    """Return a take's path. It depends only on the prompt, so lists and transcripts may change."""
    plain = unicodedata.normalize("NFKD", prompt).encode("ascii", "ignore").decode().lower()
    words = "-".join(re.findall("[a-z0-9]+", plain))[:_NAME_LETTERS].strip("-")
    return folder / f"{words or 'take'}-{hashlib.sha256(prompt.encode()).hexdigest()[:8]}.wav"


def take_lengths(
    folder: Path, prompts: list[str], notify: Notify, progress: Progress = ignore
) -> dict[str, float]:
    """Return the length in seconds of each prompt's take, omitting missing and damaged ones."""
    lengths = {}
    for prompt in with_progress(prompts, progress):
        if (path := take_path(folder, prompt)).exists():
            try:
                sound = open_audio(path)
                lengths[prompt] = sound.frames / sound.rate
            except EntonaError as error:
                notify(str(error))
    return lengths


def keep_take(folder: Path, prompt: str, audio: Audio) -> None:
    """Save a take. Once it is written, any earlier one moves to the retakes with its labels."""
    path = take_path(folder, prompt)
    new = _write_take(folder / RETAKES / path.stem / "new" / path.name, prompt, audio)
    with explain_os_errors(path, "write"):
        if earlier := sorted(folder.glob(f"{path.stem}.*")):
            (aside := _next_retake(path)).mkdir()
            for file in earlier:
                file.rename(aside / file.name)
        for suffix in (".txt", ".wav"):  # the audio last, as it marks the prompt as recorded
            new.with_suffix(suffix).rename(path.with_suffix(suffix))
    with suppress(OSError):  # it stops at the first that is not empty
        for emptied in new.parents[:3]:
            emptied.rmdir()


def forget_review(folder: Path, prompt: str) -> None:
    """Clear the status and note of a prompt's earlier take, as they do not apply to a new one."""
    if (key := file_key(folder, take_path(folder, prompt))) in read_reviews(folder):
        save_reviews(folder, {key: Review()})


def set_aside(folder: Path, prompt: str, audio: Audio) -> None:
    """Save a take among the retakes, where it is not part of the corpus."""
    path = take_path(folder, prompt)
    with explain_os_errors(path, "write"):
        _write_take(_next_retake(path) / path.name, prompt, audio)


def _write_take(path: Path, prompt: str, audio: Audio) -> Path:
    write_audio(path, [audio.samples], audio.rate, 1, "24")
    write_text(path.with_suffix(".txt"), f"{prompt}\n")
    return path


def _next_retake(take: Path) -> Path:
    folders = (take.parent / RETAKES / take.stem / str(number) for number in count(1))
    return next(folder for folder in folders if not folder.exists())
