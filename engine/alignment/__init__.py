"""Finding the words, phones and speakers of a recording, with a transcript or without one."""
