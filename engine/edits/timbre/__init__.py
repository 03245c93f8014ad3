"""Edits of timbre: formants, the apparent speaker, voice quality, and removing the words."""
