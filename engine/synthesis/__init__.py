"""Making speech from words and phones."""
