"""Reading and writing a label file of any format."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from engine.formats.audio import sample_rate
from engine.formats.files import decode, read_bytes
from engine.formats.labels.content import Content, CurveTier, LabelFile, Marks, kind_of
from engine.formats.labels.detect import binary_form, text_form
from engine.formats.labels.label_formats import LABEL_FORMATS, TIMED_TEXT
from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Labels

__all__ = [
    "Annotation",
    "Content",
    "CurveTier",
    "Marks",
    "read_annotation",
    "write_annotation",
]


@dataclass(frozen=True, eq=False)
class Annotation:
    """A label file's content, and its format's name in `LABEL_FORMATS` or `TIMED_TEXT`."""

    content: Content
    form: str

    @property
    def is_writable(self) -> bool:
        """Whether its format can write it back. Few can, if overlaps were put on an extra tier."""
        if self.form.startswith(("textgrid", "eaf", "audacity")) or not isinstance(
            self.content, Labels
        ):
            return self.form in LABEL_FORMATS
        names = {tier.name for tier in self.content.tiers}
        return self.form in LABEL_FORMATS and not any(f"{name} 2" in names for name in names)


def read_annotation(path: Path, notify: Notify, *, rate: int | None = None) -> Annotation:
    """Read a file, detecting its format. `rate` is the audio's, for formats that count samples."""
    return read_identified(LabelFile(path, notify, rate), *identify(path, notify))


def read_identified(file: LabelFile, form: str, text: str) -> Annotation:
    """Read a file whose form and text `identify` has found."""
    if form not in TIMED_TEXT:
        return Annotation(LABEL_FORMATS[form].read(file, text), form)
    timed = TIMED_TEXT[form](file, text)
    return Annotation(timed.labels(file) if timed.has_times else timed.transcript().text, form)


def identify(path: Path, notify: Notify) -> tuple[str, str]:
    """Return the name of a file's format, and its text, or "" if it is binary."""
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
    """Write a label file. What its format cannot hold is refused, or named in a notice."""
    LABEL_FORMATS[form_for(path, kind_of(content), form)].write(
        LabelFile(path, notify, rate), content
    )


def form_for(path: Path, kind: str, form: str | None = None) -> str:
    """Choose the format for a `kind_of` content: `form`, or the one that the suffix names."""
    fitting = {name: each for name, each in LABEL_FORMATS.items() if each.holds == kind}
    if form is not None:
        if form in fitting:
            return form
        raise EntonaError(
            "Cannot write {kind} to {path} as “{form}”; choose {fitting}.",
            kind=kind,
            path=path,
            form=shorten(form),
            fitting=", ".join(fitting),
        )
    for name, each in fitting.items():
        if path.suffix.lower() in map(str.lower, each.suffixes):
            return name
    suffixes = dict.fromkeys(suffix for each in fitting.values() for suffix in each.suffixes)
    raise EntonaError(
        "Cannot write {kind} to {path}; end its name in {suffixes}.",
        kind=kind,
        path=path,
        suffixes=", ".join(suffixes),
    )


def rate_of(audio: Path) -> int | None:
    with suppress(EntonaError):  # whoever opens the audio reports it
        return sample_rate(audio)
    return None
