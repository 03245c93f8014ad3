"""The rule language in which a language's pronunciation is written. See docs/languages.md."""
