"""How a corpus's recordings, transcripts and settings are kept in its folder."""
