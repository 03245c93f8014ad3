"""The rule language for pronunciations. See docs/reference/languages.md."""
