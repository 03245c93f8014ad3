"""Adds the Compare tab and the lanes of the other version to a window."""

from editor.commands.context import Context
from editor.features.comparing.controller import ComparisonController
from editor.features.comparing.lanes import OtherTierLanes
from editor.features.comparing.navigator import DifferenceNavigator
from editor.features.comparing.panel import ComparisonPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    controller = ctx.add_part(ComparisonController(ctx))
    navigator = ctx.add_part(DifferenceNavigator(ctx, controller))
    panel = ctx.add_part(ComparisonPanel(ctx, controller, navigator))
    ctx.add_part(OtherTierLanes(ctx.timeline, controller))
    ctx.tabs.add(panel, tr("Compare"), lambda: controller.is_active)
    controller.changed.connect(ctx.tabs.refresh)
    controller.started.connect(lambda: ctx.show_panel(panel, ctx.timeline))
    controller.started.connect(lambda: navigator.step(1, from_edge=True))
