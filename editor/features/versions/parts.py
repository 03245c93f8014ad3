"""Adds the Versions tab to a window."""

from editor.commands.context import Context
from editor.features.versions.commands import has_version
from editor.features.versions.panel import VersionsPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    ctx.tabs.add(ctx.add_part(VersionsPanel(ctx)), tr("Versions"), lambda: has_version(ctx))
