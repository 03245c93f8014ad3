"""Correcting the labels and pitch marks of a recording. Times are those of the recording."""
