"""Typing and arranging the sentences of a script."""
