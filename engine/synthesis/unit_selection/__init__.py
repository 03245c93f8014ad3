"""Unit-selection synthesis: choosing recorded half-phones and joining them into speech."""
