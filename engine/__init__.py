"""Entona's engine. The names in `__all__` are public and stable; every submodule is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from engine.api import (
        Audio,
        EntonaError,
        EntonaWarning,
        add_tiers,
        annotate,
        build_voice,
        compare,
        export_dataset,
        export_stimuli,
        list_voices,
        listening_results,
        make_listening_test,
        render,
        replace_in_corpus,
        restore_labels,
        save_audio,
        say,
        search_corpus,
        train_aligner,
        undo_replace,
    )

__all__ = [
    "Audio",
    "EntonaError",
    "EntonaWarning",
    "add_tiers",
    "annotate",
    "build_voice",
    "compare",
    "export_dataset",
    "export_stimuli",
    "list_voices",
    "listening_results",
    "make_listening_test",
    "render",
    "replace_in_corpus",
    "restore_labels",
    "save_audio",
    "say",
    "search_corpus",
    "train_aligner",
    "undo_replace",
]


def __getattr__(name: str) -> Any:
    """Loads the engine on first use, so that importing one module of it stays quick."""
    if name not in __all__:
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    return getattr(import_module("engine.api"), name)
