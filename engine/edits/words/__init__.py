"""Edits of what is said: text, pronunciation, and replaced words."""
