"""Writing what is heard: audio, and the labels that go with it."""
