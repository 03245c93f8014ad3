"""Transcripts: plain text as people type it, timed text, and the utterance tiers of label files."""
