"""SSML 1.1 (W3C, 2010) and the thesis's SSML-M, read into sentences with their markup."""
