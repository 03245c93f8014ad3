"""SSML 1.1 (W3C, 2010) and its extension SSML-M, read into sentences with their markup."""
