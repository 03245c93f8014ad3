"""Reading and writing a label file of any format, and finding those of a recording."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from engine.formats import transcript
from engine.formats.audio import sample_rate
from engine.formats.beside import paths_beside
from engine.formats.content import Content, CurveTier, LabelFile, Marks, kind_of
from engine.formats.detect import binary_form, text_form
from engine.formats.files import decode, read_bytes
from engine.formats.forms import FORMS
from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Labels

__all__ = [
    "Annotation",
    "Companions",
    "Content",
    "CurveTier",
    "Marks",
    "files_beside",
    "read_annotation",
    "write_annotation",
]

_WHOLE = (".textgrid", ".eaf")
_PARTIAL = (".wrd", ".words", ".phn", ".phones", ".lab", ".rec", ".esps", ".mlf", ".pho")
LABEL_SUFFIXES = (*_WHOLE, *_PARTIAL)
MARK_SUFFIXES = (".pointprocess", ".pm")


@dataclass(frozen=True, eq=False)
class Annotation:
    """`form` is a name in `FORMS`; give it to `write_annotation` to save as the file came."""

    content: Content
    form: str


@dataclass(frozen=True, eq=False)
class Companions:
    """The files of a recording. Each of `labels` holds `Labels`, and `marks` holds `Marks`."""

    labels: list[tuple[Path, Annotation]]
    marks: tuple[Path, Annotation] | None
    transcript: str


def read_annotation(path: Path, notify: Notify, *, rate: int | None = None) -> Annotation:
    """Finds the form from the content. `rate` is the audio's, for formats that count samples."""
    form, text = identify(path, notify)
    return Annotation(FORMS[form].read(LabelFile(path, notify, rate), text), form)


def identify(path: Path, notify: Notify) -> tuple[str, str]:
    """The file's form, and its text unless it is binary."""
    data = read_bytes(path)
    if form := binary_form(data, path):
        return form, ""
    text = decode(data, path, notify)
    return text_form(text, path), text


def write_annotation(
    path: Path,
    content: Content,
    notify: Notify,
    *,
    form: str | None = None,
    rate: int | None = None,
) -> None:
    """What the form cannot hold is refused, or else named in a notice."""
    FORMS[form_for(path, kind_of(content), form)].write(LabelFile(path, notify, rate), content)


def form_for(path: Path, kind: str, form: str | None = None) -> str:
    """The form in which to write a `kind_of` content: `form`, or the one that the suffix names."""
    fitting = {name: each for name, each in FORMS.items() if each.holds == kind}
    if form is not None:
        if form in fitting:
            return form
        raise EntonaError(
            f"Cannot write {kind} to {path} as “{shorten(form)}”; choose {', '.join(fitting)}."
        )
    for name, each in fitting.items():
        if path.suffix.lower() in map(str.lower, each.suffixes):
            return name
    suffixes = dict.fromkeys(suffix for each in fitting.values() for suffix in each.suffixes)
    raise EntonaError(f"Cannot write {kind} to {path}; end its name in {', '.join(suffixes)}.")


def files_beside(audio: Path, notify: Notify) -> Companions:
    return read_companions(
        paths_beside(audio, ".txt", *LABEL_SUFFIXES, *MARK_SUFFIXES), audio, notify
    )


def read_companions(paths: Sequence[Path], audio: Path, notify: Notify) -> Companions:
    """A TextGrid or ELAN file stands alone; other label files each bring their tiers.

    A file that cannot be read is a notice.
    """
    rate = rate_of(audio)

    def read(*suffixes: str) -> Iterator[tuple[Path, Annotation]]:
        for path in (path for path in paths if path.suffix.lower() in suffixes):
            try:
                yield path, read_annotation(path, notify, rate=rate)
            except EntonaError as error:
                notify(f"Skipped {path.name}. {error}")

    def holding(
        kind: type, files: Iterator[tuple[Path, Annotation]]
    ) -> tuple[Path, Annotation] | None:
        for path, annotation in files:
            if isinstance(annotation.content, kind):
                return path, annotation
            notify(f"Skipped {path.name}. It holds {kind_of(annotation.content)}.")
        return None

    whole = holding(Labels, read(*_WHOLE))
    others = list(read(".txt", ".lab") if whole else read(".txt", *_PARTIAL))
    texts = [each.content for _, each in others if isinstance(each.content, str)]
    labels = [(path, each) for path, each in others if isinstance(each.content, Labels)]
    whole = whole or next((pair for pair in labels if pair[1].form.startswith("textgrid")), None)
    marks = holding(Marks, read(*MARK_SUFFIXES))
    return Companions([whole] if whole else labels, marks, next(filter(None, texts), ""))


def transcript_beside(audio: Path, notify: Notify) -> str:
    """The text alone, as `files_beside` finds it; but a file that cannot be read is an error."""
    for path in paths_beside(audio, ".txt", ".lab"):
        form, text = identify(path, notify)
        if form == "transcript" and (words := transcript.read(LabelFile(path, notify), text)):
            return words
        if path.suffix.lower() == ".txt":
            reason = "empty" if form == "transcript" else "a label file"
            notify(f"{path} is not used as a transcript: it is {reason}.")
    return ""


def rate_of(audio: Path) -> int | None:
    with suppress(EntonaError):  # whoever opens the audio reports it
        return sample_rate(audio)
    return None
