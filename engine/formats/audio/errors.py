"""Faults of audio files that more than one module finds or handles."""

from pathlib import Path

from engine.speech.errors import EntonaError


def drm_error(path: Path) -> EntonaError:
    return EntonaError(
        "{path} is encrypted (DRM) and cannot be decoded; use an unprotected copy.", path=path
    )


class UndecodableError(Exception):
    """A decoder cannot read a section. Another may, or else the file's content tells the cause."""
