"""The export form and cut lists, on a recording that is divided into sentences."""

import soundfile

from tests.editor.user import enter, press
from tests.support import TALK


def test_the_form_says_what_the_source_is_and_keeps_it(open_window, talk_file, tmp_path):
    user = open_window(talk_file)

    def fill_in(form):
        assert form.source.text() == "24 bit, 24000 Hz, mono"
        assert not form.bit_rate.isEnabled()
        form.markers.click()
        form.folder.setText(str(tmp_path))
        form.format.setCurrentText("MP3")
        form.bit_rate.setCurrentText("320 kbit/s")
        enter("out")(form)
        assert "MP3 takes" in form.problem.text()
        form.format.setCurrentText("WAV, as the source")
        enter("out")(form)

    user.command("Export Audio", fill_in)
    assert soundfile.info(tmp_path / "out.wav").subtype == "PCM_24"
    assert (tmp_path / "out.wav").read_bytes().count(b"labl") == len(TALK)


def test_cut_lists(open_window, talk_file, tmp_path):
    user = open_window(talk_file)
    user.command("Export Cut List", enter(tmp_path / "cuts"))
    assert TALK[1] in (tmp_path / "cuts.rpp").read_text("utf-8")
    user.command("Export Cut List", enter(tmp_path / "cuts.edl"), press("Export"))
    assert "* FROM CLIP NAME: talk.wav" in (tmp_path / "cuts.edl").read_text()
