"""Asking how to transcribe a recording, and for permission to download the model."""

from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QSpinBox, QWidget

from editor.ui import ask
from editor.ui.names import language_title
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.alignment.recognition.models import download_size, find_model, list_models
from engine.alignment.speakers.by_voice import MOST_SPEAKERS
from engine.formats.model_downloads import format_size
from engine.text.language import list_languages


class TranscribeOptions(NamedTuple):
    """How to transcribe. An empty `language` is detected; 0 `speakers` means one per channel."""

    model: str
    language: str
    speakers: int


def ask_how_to_transcribe(parent: QWidget, settings: Settings) -> TranscribeOptions | None:
    """Ask for the options and remember the model. Return None if cancelled or declined."""
    note = tr("Whisper recognises the speech on this computer. The sound is not sent anywhere.")
    form = ask.Form(parent, tr("Transcribe"), tr("Transcribe"), note)
    names = list(dict.fromkeys([*(each.name for each in list_models()), settings.speech_model]))
    titles = [*map(_model_title, names), tr("A Folder…")]
    models = form.add_menu(tr("Model"), titles, names.index(settings.speech_model))
    known = list_languages()
    languages = form.add_menu(tr("Language"), [tr("Detect"), *map(language_title, known)])
    speakers = QSpinBox(maximum=MOST_SPEAKERS)
    speakers.setSpecialValueText(tr("One, or one in each channel"))
    form.rows.addRow(tr("Speakers"), speakers)
    if not form.ask():
        return None
    language = ["", *(each.code for each in known)][languages.currentIndex()]
    count, index = speakers.value(), models.currentIndex()
    is_folder = index == len(names)
    chosen = ask.directory(parent, tr("Model Folder"), Path.home()) if is_folder else names[index]
    if not chosen or not _may_download(parent, name := str(chosen)):
        return None
    settings.speech_model = name
    return TranscribeOptions(name, language, count)


def _model_title(name: str) -> str:
    model = next((each for each in list_models() if each.name == name), None)
    if model and model.needs_download:
        return tr("{name} (download {size})", name=name, size=format_size(download_size(model)))
    return name


def _may_download(parent: QWidget, name: str) -> bool:
    model = find_model(name)
    if not model.needs_download:
        return True
    size = ask.wait_for(parent, tr("Transcribe"), lambda progress: download_size(model, progress))
    if size is None:
        return False
    question = tr("Download the model “{name}”?", name=model.name)
    detail = tr(
        "It is {size}, from huggingface.co. After that, transcribing needs no connection.",
        size=format_size(size),
    )
    return bool(ask.choice(parent, question, detail, tr("Download")))
