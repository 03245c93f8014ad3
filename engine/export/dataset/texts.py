"""The two texts of a clip in LJSpeech's metadata.csv: as it is written, and as it is read."""

import re
from itertools import groupby

from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.errors import ignore
from engine.text.language import Language
from engine.text.normalise import spoken_words


def metadata_line(name: str, text: str, language: Language) -> str:
    """Return a line of the table. Its loaders know no quoting, so a text cannot hold a bar."""
    text = " ".join(text.replace("|", " ").split())
    return f"{name}|{text}|{normalised(text, language) or text}\n"


def normalised(text: str, language: Language) -> str:
    """Write out a text's numbers, symbols and abbreviations, and keep its punctuation."""
    # What is in round brackets here was heard as words, unlike a note such as [laughs].
    text = NOTE.sub(lambda note: note[0] if note[0].startswith("(") else " ", text)
    result, done = "", 0
    for (start, end), group in groupby(spoken_words(text, language, ignore), lambda w: w.span):
        words = list(group)
        written, said = text[start:end], " ".join(word.text for word in words)
        if re.sub(r"[ .]", "", said).casefold() == written.replace(".", "").casefold():
            continue  # a plain word, or initials such as “FBI”
        if written[:1].isupper():
            said = said[:1].upper() + said[1:]
        result += text[done:start]
        result += " " * result[-1:].isalnum() + said + " " * text[end : end + 1].isalnum()
        is_abbreviated = text[end : end + 2] == ". " and not words[-1].ending
        done = max(done, end + is_abbreviated)
    return " ".join((result + text[done:]).split())
