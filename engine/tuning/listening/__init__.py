"""Listening tests: making them, gathering answers, and what the answers show."""
