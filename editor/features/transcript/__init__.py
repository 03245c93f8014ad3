"""Giving a recording its words: aligning a transcript, transcribing, and the places to check."""
