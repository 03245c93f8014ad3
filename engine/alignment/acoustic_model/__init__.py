"""Scoring sound against phones: features, hidden Markov models and their search."""
