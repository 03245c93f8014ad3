"""Finding other takes of some words, and swapping one in."""
