"""Cost weights from data, from listening and from pins; listening tests."""
