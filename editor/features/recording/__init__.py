"""Recording from a microphone, freely or from prompts."""
