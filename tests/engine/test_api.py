"""What programs rely on. These lines may gain names and optional arguments, and lose none."""

import inspect
import subprocess
import sys

import pytest

import engine

PROMISED = {
    "say": (["text"], {"voice": "john", "domain": ""}),
    "render": (["path"], {"pitch": 0, "rate": 1, "gain": 0, "formants": 1, "f2": 0, "hum": False}),
    "save_audio": (["audio", "path"], {}),
    "build_voice": (["corpus", "output"], {"language": "en", "description": ""}),
    "add_tiers": (["path"], {"syllables": False, "tobi": "", "language": ""}),
    "annotate": (["audio", "output"], {"language": "", "transcribe": False, "force": False}),
    "compare": (["a", "b"], {}),
    "export_dataset": (["source", "output"], {"by": "sentence", "longest": 15, "margin": 0.1}),
    "export_stimuli": (["project", "output"], {"name": ""}),
    "train_aligner": (["corpus"], {"dictionary": None, "language": ""}),
    "restore_labels": (["path"], {"version": -1}),
    "search_corpus": (["corpus", "query"], {"tier": "", "regex": False, "language": ""}),
    "replace_in_corpus": (["corpus", "query", "new"], {"tier": "", "regex": False, "apply": False}),
    "undo_replace": (["corpus"], {}),
    "make_listening_test": (["sounds", "output"], {"kind": "identify", "repeats": 1, "page": None}),
    "listening_results": (["test"], {"add": ()}),
    "list_voices": ([], {}),
}


@pytest.mark.parametrize("name", PROMISED)
def test_a_promised_call_still_binds(name):
    needed, optional = PROMISED[name]
    signature = inspect.signature(getattr(engine, name))
    call = signature.bind(*needed)
    call.apply_defaults()
    assert call.arguments.items() >= (dict(zip(needed, needed, strict=True)) | optional).items()


def test_every_public_name_is_promised():
    assert set(engine.__all__) == {*PROMISED, "Audio", "EntonaError", "EntonaWarning"}


def test_say_reads_ssml():
    short, long = (engine.say(f'<speak>One <break time="{n}s"/> two.</speak>') for n in (1, 2))
    assert long.duration - short.duration == pytest.approx(1, abs=0.001)


def test_a_users_own_resources_module_does_no_harm(tmp_path):
    (tmp_path / "resources.py").write_text("MINE = 1")
    (tmp_path / "program.py").write_text("import resources, engine; engine.say('Hello.')")
    subprocess.run([sys.executable, "program.py"], check=True)
