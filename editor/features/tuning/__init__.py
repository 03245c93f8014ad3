"""The windows for cost weights and listening tests."""
