"""Exporting a test as one HTML file, which needs no server and names no condition."""

import base64
import json
from pathlib import Path

from engine.formats import kinds
from engine.formats.files import MAX_TEXT_BYTES, explain_os_errors, read_bytes, write_text
from engine.formats.outputs import check_outputs
from engine.formats.resources import LISTENING_PAGE
from engine.speech.errors import EntonaError
from engine.tuning.listening.design import ListeningTest


def export_page(test: ListeningTest, path: Path) -> None:
    check_outputs({path: kinds.WEB_PAGE})
    files = [test.sound(number) for number in range(len(test.stimuli))]
    with explain_os_errors(test.folder, "read the sounds in"):
        if sum(file.stat().st_size for file in files) > MAX_TEXT_BYTES:
            raise EntonaError(
                "A page may hold {max_text_bytes} MB; use fewer sounds.",
                max_text_bytes=MAX_TEXT_BYTES // 10**6,
            )
    content = test.design._asdict() | {
        "id": test.id,
        "blocks": test.blocks,
        "sounds": [base64.b64encode(read_bytes(file)).decode() for file in files],
    }
    # Without a < sign, no text can end the element that holds it.
    data = json.dumps(content).replace("<", r"\u003c")
    write_text(path, LISTENING_PAGE.read_text("utf-8").replace("@TEST@", data))
