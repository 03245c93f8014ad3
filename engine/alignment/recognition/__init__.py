"""Speech recognition with Whisper: `models` fetches a model, and `recognizer` transcribes."""
