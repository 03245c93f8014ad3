"""Editing operations. An edit takes an `EditedSentence` and returns a new one.

Times and spans are in result time, as the user sees and hears the sentence.
"""
