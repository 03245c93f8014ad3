"""Choosing how words are said: phones, the dictionary and rules."""
