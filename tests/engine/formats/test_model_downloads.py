"""Downloading against a mock of the hub on this computer."""

import hashlib
import json
import os
import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from engine.alignment.recognition.models import download_size, find_model, prepare_model
from engine.formats.model_downloads import format_size, models_folder, staging_folder
from engine.speech.errors import EntonaError

FILES = {
    "config.json": b"{}",
    "tokenizer.json": b"{}",
    "vocabulary.txt": b"a\n",
    "model.bin": bytes(range(256)) * 16_384,
    "README.md": b"This is not needed.",
}


class CancelledError(Exception):
    pass


class MockHub(BaseHTTPRequestHandler):
    """Serves `FILES` as any model. Halfway through the weights it waits for `server.go_on`."""

    def do_HEAD(self):
        self.send_head()

    def do_GET(self):
        body = self.send_head()
        with suppress(OSError):
            self.wfile.write(body[: len(body) // 2])
            if self.path.endswith("model.bin"):
                self.server.go_on.wait()
            self.wfile.write(body[len(body) // 2 :])

    def send_head(self):
        listing = {"id": "lab/model", "siblings": [{"rfilename": name} for name in FILES]}
        body = FILES.get(self.path.rpartition("/")[2], json.dumps(listing).encode())
        self.send_response(self.server.status)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("ETag", f'"{hashlib.sha256(body).hexdigest()}"')
        self.send_header("X-Repo-Commit", "0" * 40)
        self.end_headers()
        return body

    def log_message(self, *_):
        pass


@pytest.fixture
def hub(monkeypatch):
    server = ThreadingHTTPServer(("127.0.0.1", 0), MockHub)
    server.status, server.go_on = 200, threading.Event()
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
    monkeypatch.setenv("HF_HUB_DISABLE_IMPLICIT_TOKEN", "1")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("HF_HUB_OFFLINE", raising=False)
    yield server
    server.go_on.set()
    server.shutdown()
    server.server_close()


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_download_reports_its_bytes_and_is_then_ready_offline(hub):
    model, shares = find_model("lab/model"), []
    assert model.needs_download
    assert format_size(download_size(model)) == "4 MB"

    def progress(share):
        shares.append(share)
        if share > 0.2 and not hub.go_on.is_set():
            assert share < 0.5
            assert not model.is_ready
            hub.go_on.set()

    prepare_model(model, progress)
    assert shares == sorted(shares)
    assert shares[-1] == 1
    assert files_in(models_folder()) == {n: data for n, data in FILES.items() if n != "README.md"}
    hub.status = 500
    prepare_model(find_model("lab/model"))
    assert (model.is_ready, model.needs_download, download_size(model)) == (True, False, 0)


def test_a_stalled_download_can_be_cancelled_and_leaves_nothing(hub):
    def cancel(share):
        if share > 0.2:
            raise CancelledError

    with pytest.raises(CancelledError):
        prepare_model(find_model("lab/model"), cancel)
    assert not list(models_folder().iterdir())


@pytest.mark.parametrize(("status", "cause"), [(403, "refuses access"), (503, "try again later")])
def test_a_refusal_says_what_to_do(hub, status, cause):
    hub.status = status
    with pytest.raises(EntonaError, match=f"openai/whisper-tiny: .*{cause}.*give a folder"):
        prepare_model(find_model("tiny"))


def test_being_offline_says_what_to_do(hub, monkeypatch, capfd):
    with socket.socket() as closed:  # ours, and not listening
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{closed.getsockname()[1]}")
        assert format_size(download_size(find_model("small"))) == "969 MB"
        with pytest.raises(EntonaError, match=r"connect to the internet.*give a folder"):
            prepare_model(find_model("small"))
        monkeypatch.setenv("HF_HUB_OFFLINE", "1")
        with pytest.raises(EntonaError, match="HF_HUB_OFFLINE is set"):
            prepare_model(find_model("small"))
    assert capfd.readouterr() == ("", "")


def test_what_a_killed_download_left_is_deleted_but_not_a_running_one():
    with staging_folder() as running, staging_folder() as abandoned:
        os.utime(abandoned, (0, 0))
        with staging_folder():
            assert (running.exists(), abandoned.exists()) == (True, False)


def test_models_are_named_by_short_name_hub_id_or_folder(tmp_path):
    assert find_model("Small") == find_model("openai/whisper-small")
    for name in ("huge", "", "../nowhere", "a/b/c"):
        with pytest.raises(EntonaError, match=r"There is no model.*tiny, base, small"):
            find_model(name)
    folder = tmp_path / "lab" / "model"
    folder.mkdir(parents=True)
    with pytest.raises(EntonaError, match=r"has no model\.safetensors"):
        find_model("lab/model")
    for name in FILES:
        (folder / name).touch()
    assert find_model("lab/model").is_ready
    assert find_model(folder / "model.bin").folder == folder
