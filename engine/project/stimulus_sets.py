"""Exporting a stimulus set whose design is saved in a project."""

from pathlib import Path

from engine.export.stimuli.exporting import export_set
from engine.project.opening import open_document
from engine.speech.errors import EntonaError, Notify, Progress, ignore, shorten


def export_saved_set(
    project: Path, folder: Path, name: str, notify: Notify, progress: Progress = ignore
) -> Path:
    """Write the set with this name, or with none the only set. Return the path of its table."""
    document = open_document(project, notify, align=False)
    if not document.designs:
        raise EntonaError(
            "{path} has no stimulus set; design one in the window, and save the project.",
            path=project,
        )
    found = [each for each in document.designs if name in ("", each.name)]
    if len(found) != 1:
        raise EntonaError(
            "Name one of the project's stimulus sets: {names}.",
            names=", ".join(shorten(each.name) for each in document.designs),
        )
    return export_set(document, found[0], folder, notify, progress)
