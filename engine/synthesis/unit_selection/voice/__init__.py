"""Voices: an index of half-phones over labelled recordings."""
