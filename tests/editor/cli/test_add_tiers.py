import shutil

import engine
from engine.edits.labels.tier_settings import find_settings
from tests.support import fail, praat_tiers


def test_tiers_are_added_once_and_the_old_ones_stay(entona, recording_file, tmp_path):
    folder = shutil.copytree(recording_file.parent, tmp_path / "corpus")
    grid = folder / "barrel.TextGrid"
    before = praat_tiers(grid)
    assert engine.add_tiers(folder / "barrel.wav", syllables=True) == [grid]
    assert "choose ToBI, Sp_ToBI" in entona("add-tiers", folder, "--tobi", "GToBI")[2]
    entona("add-tiers", folder, "--syllables", "--tobi", "sp_tobi")
    after = praat_tiers(grid)
    assert after[:2] == before
    assert [name for name, _ in after[2:]] == ["syllables", "tones", "breaks", "misc"]
    assert sum(bool(label) for *_, label in after[2][1]) == 14
    assert "L+¡H*" in find_settings(folder, fail)[1].lists["tones"]
