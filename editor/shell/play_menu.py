"""The Play menu."""

from editor.commands.command import Command, Menu, setting
from editor.commands.context import Context
from editor.playback.devices import device_names
from editor.ui.translation import tr


def play_or_stop(ctx: Context) -> None:
    ctx.player.stop() if ctx.player.playing else ctx.player.play_selection()


def output_devices(_: Context) -> list[Command]:
    names = ["", *device_names("output")]
    return [
        setting(f"output.{name}", name or tr("System Default"), "output_device", name)
        for name in names
    ]


MENU = Menu(
    tr("&Play"),
    [
        Command(
            "play.selection",
            tr("Play or Stop"),
            play_or_stop,
            "Space",
            icon="play",
            checked=lambda ctx: ctx.player.playing,
        ),
        Command(
            "play.stop",
            tr("Stop"),
            lambda ctx: ctx.player.stop(),
            "Ctrl+.",
            lambda ctx: ctx.player.playing,
            "stop",
        ),
        Command(
            "play.view",
            tr("Play What Is in View"),
            lambda ctx: ctx.player.play_span(ctx.view.span),
            "V",
        ),
        Command(
            "play.script",
            tr("Play Whole Script"),
            lambda ctx: ctx.player.play_script(),
            "Ctrl+Space",
            icon="playlist-play",
        ),
        Command(
            "play.original",
            tr("Play Original"),
            lambda ctx: ctx.player.play_original(),
            "Shift+Space",
        ),
        Command(
            "play.compare",
            tr("A/B: Original, Then Edited"),
            lambda ctx: ctx.player.compare(),
            "B",
            icon="ab-testing",
        ),
        None,
        setting("play.loop", tr("Loop"), "loop", keys="Ctrl+L", icon="repeat"),
        setting("play.on-release", tr("Play After Each Edit"), "play_on_release"),
        Menu(tr("Output Device"), output_devices),
    ],
)
