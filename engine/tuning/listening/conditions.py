"""Making the conditions of a listening test from voices, versions of a sentence, or files."""

from collections.abc import Sequence
from pathlib import Path

from engine.document.model import Sentence
from engine.export.mix import Mix
from engine.formats.audio import is_audio_file
from engine.formats.files import explain_os_errors
from engine.project.opening import open_document
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.errors import EntonaError, Notify
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.tuning.listening.design import Conditions


def of_voices(
    speakers: Sequence[tuple[UnitVoice, str]], texts: Sequence[str], notify: Notify
) -> Conditions:
    """Make a condition of each voice, with the named weights or, for no name, its usual ones."""
    conditions = []
    for voice, weights in speakers:
        method = method_of(voice)
        method = method.weighted(weight_sets(voice).named(weights)) if weights else method
        speaker = SynthesisOptions(voice, notify, method=method)
        sounds = {text: Mix((speaker.line(text),)) for text in texts}
        conditions.append((f"{voice.name}, {weights}" if weights else voice.name, sounds))
    return _distinct(conditions)


def of_versions(versions: Sequence[tuple[str, Sentence]]) -> Conditions:
    """Make a condition of each named version of one sentence."""
    return _distinct([(name, {versions[0][1].title: Mix.of([each])}) for name, each in versions])


def of_files(paths: Sequence[Path], notify: Notify) -> Conditions:
    """Make a condition of each path. A folder has an item per recording; a file is one item."""

    def sound(path: Path) -> Mix:
        return Mix.of(open_document(path, notify, align=False).sentences)

    conditions = []
    for path in paths:
        if not path.is_dir():
            conditions.append((path.stem, {"": sound(path)}))
            continue
        with explain_os_errors(path, "read"):
            files = sorted(filter(is_audio_file, path.iterdir()))
        if not files:
            raise EntonaError("{path} has no recordings.", path=path)
        conditions.append((path.resolve().name, {file.stem: sound(file) for file in files}))
    return _distinct(conditions)


def _distinct(conditions: Sequence[tuple[str, dict[str, Mix]]]) -> Conditions:
    names = [name for name, _ in conditions]
    if twice := [name for name in names if names.count(name) > 1]:
        raise EntonaError(
            "Two versions are called “{twice}”; give each a name of its own.", twice=twice[0]
        )
    return dict(conditions)
