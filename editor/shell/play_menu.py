"""The Play menu."""

from editor.commands.command import Command, Menu, setting
from editor.playback.devices import device_names
from editor.shell.workspace import Workspace
from editor.ui.translation import tr


def play_or_stop(w: Workspace) -> None:
    w.player.stop() if w.player.playing else w.player.play_selection()


def output_devices(_: Workspace) -> list[Command]:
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
            checked=lambda w: w.player.playing,
        ),
        Command(
            "play.stop",
            tr("Stop"),
            lambda w: w.player.stop(),
            "Ctrl+.",
            lambda w: w.player.playing,
            "stop",
        ),
        Command(
            "play.view", tr("Play What Is in View"), lambda w: w.player.play_span(w.view.span), "V"
        ),
        Command(
            "play.script",
            tr("Play Whole Script"),
            lambda w: w.player.play_script(),
            "Ctrl+Space",
            icon="playlist-play",
        ),
        Command(
            "play.original", tr("Play Original"), lambda w: w.player.play_original(), "Shift+Space"
        ),
        Command(
            "play.compare",
            tr("A/B: Original, Then Edited"),
            lambda w: w.player.compare(),
            "B",
            icon="ab-testing",
        ),
        None,
        setting("play.loop", tr("Loop"), "loop", keys="Ctrl+L", icon="repeat"),
        setting("play.on-release", tr("Play After Each Edit"), "play_on_release"),
        Menu(tr("Output Device"), output_devices),
    ],
)
