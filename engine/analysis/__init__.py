"""Measurements of recorded sound: level, pitch marks, cepstra, alignment."""
