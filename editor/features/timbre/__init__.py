"""Commands that change formants and voice quality."""
