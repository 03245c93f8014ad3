"""Playback and recording, through PortAudio."""
