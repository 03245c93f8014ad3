"""Cutting speech into short clips, and writing them as a dataset in the layout of LJSpeech."""
