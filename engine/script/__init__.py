"""Scripts: reading them from text, tables, subtitles and SSML, and arranging their lines."""
