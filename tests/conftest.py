import gc
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["OPENBLAS_NUM_THREADS"] = "1"
# Or each of the many worker processes that tests start would compile the engine again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

from editor.cli import run
from engine.alignment.recognition.models import find_model, prepare_model
from engine.alignment.recognition.recognizer import unload_model
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips.sentences import in_sentences
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.formats.model_downloads import download_files, list_files
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import SHARED, TALK, fail, samples_of, typed_take, voiced, write

pytest.register_assert_rewrite("tests.interviews")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Each test of the window ends with a collection, which need not look at all the modules."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """One for the whole run, so that each recording of a voice is decoded once."""
    with pytest.MonkeyPatch.context() as patch:
        folder = tmp_path_factory.mktemp("cache")
        patch.setattr("platformdirs.user_cache_path", lambda *_, **__: folder)
        patch.setenv("XDG_CACHE_HOME", str(folder))
        yield


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    """No test reads or writes the user's settings, voices, log or recovery copies."""
    for kind in ("config", "data", "state", "log", "documents"):
        folder = tmp_path / "home" / kind
        monkeypatch.setattr(f"platformdirs.user_{kind}_path", lambda *_, f=folder, **__: f)
        monkeypatch.setenv(f"XDG_{kind.upper()}_HOME", str(folder))
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session", autouse=True)
def own_data_folder(tmp_path_factory):
    """Fixtures that outlive one test do not read the user's dictionary either."""
    folder = tmp_path_factory.mktemp("data")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("platformdirs.user_data_path", lambda *_, **__: folder)
        yield


@pytest.fixture(scope="session", autouse=True)
def null_sink():
    """A private PulseAudio, started before PortAudio looks for devices. None if there is none."""
    if not shutil.which("pulseaudio"):
        yield None
        return
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "alsa.conf").write_text("pcm.default { type pulse }\npcm.spare { type pulse }\n")
        os.environ["ALSA_CONFIG_PATH"] = str(folder / "alsa.conf")
        os.environ["PULSE_SERVER"] = f"unix:{folder}/socket"
        modules = (
            "module-null-sink rate=24000 format=float32le norewinds=1",
            f"module-native-protocol-unix socket={folder}/socket auth-anonymous=1",
        )
        server = subprocess.Popen(
            # In real time, the kernel may kill it when the machine is busy.
            ["pulseaudio", "-n", "--exit-idle-time=-1", "--realtime=no"]
            + [f"--load={each}" for each in modules],
            env={**os.environ, "HOME": name, "XDG_RUNTIME_DIR": name, "XDG_CONFIG_HOME": name},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        while not (folder / "socket").exists() and server.poll() is None:
            time.sleep(0.02)
        assert server.poll() is None, "PulseAudio did not start"
        yield server
        server.terminate()
        server.wait()


@pytest.fixture
def sound_device(null_sink):
    if not null_sink:
        pytest.skip("needs PulseAudio for a null device")
    assert null_sink.poll() is None, f"PulseAudio ended with status {null_sink.returncode}"


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("needs the outside speech data, which is not part of the project")
    return SHARED


@pytest.fixture
def entona(capsys):
    """Runs a command, and gives its exit status, output and errors."""

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return call


@pytest.fixture(scope="session")
def voice():
    return load_voice()


@pytest.fixture(scope="session")
def sentence():
    return typed_take("Mary rolled the yellow barrel, and Bobby took it home.")


@pytest.fixture(scope="session")
def recording_file(sentence, tmp_path_factory):
    """Speech in a file, with its TextGrid beside it."""
    path = tmp_path_factory.mktemp("recording") / "barrel.wav"
    export_all(
        [(path, Mix.of([sentence.sentence]))], ExportSettings(companions=(".TextGrid",)), fail
    )
    return path


@pytest.fixture(scope="session")
def recording(recording_file):
    return EditedSentence(Sentence(open_recording(recording_file, fail)))


@pytest.fixture(scope="session")
def talk_file(tmp_path_factory):
    """The sentences of `TALK` in a faintly noisy room, as 24 bits, with their aligned labels."""
    path, said = tmp_path_factory.mktemp("talk") / "talk.wav", [typed_take(each) for each in TALK]
    samples = np.concatenate([samples_of(each) for each in said])
    samples += np.random.default_rng(0).normal(0, 5e-4, samples.shape)
    write(path, samples, said[0].rate, "PCM_24")
    save_label_files(open_recording(path, fail, text=" ".join(TALK)), fail)
    return path


@pytest.fixture(scope="session")
def talk(talk_file):
    """That recording as the window opens it: a document of its sentences."""
    return in_sentences(Document((Sentence(open_recording(talk_file, fail)),)))


@pytest.fixture(scope="session")
def vowel(tmp_path_factory):
    """Two seconds of a steady 120 Hz vowel, between pauses, in a faintly noisy room."""
    path = write(tmp_path_factory.mktemp("vowel") / "vowel.wav", voiced())
    return EditedSentence(Sentence(open_recording(path, fail)))


@pytest.fixture(scope="session")
def whisper_tiny_download(tmp_path_factory):
    """A folder with the smallest Whisper model, as the hub has it."""
    repository, folder = "openai/whisper-tiny", tmp_path_factory.mktemp("whisper-tiny")
    try:
        sizes = list_files(
            repository, lambda _: ["config.json", "tokenizer.json", "model.safetensors"]
        )
    except EntonaError as error:
        if os.environ.get("CI"):
            raise
        pytest.skip(f"needs the model hub: {error}")
    download_files(repository, sizes, folder)
    return folder


@pytest.fixture(scope="session")
def whisper_tiny(whisper_tiny_download, tmp_path_factory):
    """A folder with that model converted, to give to `recognize` or `--model`."""
    model = find_model(whisper_tiny_download)
    prepare_model(model)
    yield shutil.copytree(model.folder, tmp_path_factory.mktemp("whisper") / "tiny")
    unload_model()
