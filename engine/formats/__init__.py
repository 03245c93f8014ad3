"""Files: audio, Praat objects, subtitles; safe writing and tolerant reading."""
