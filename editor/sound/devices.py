"""Finding sound devices."""

from typing import Any, Literal

from engine.speech.errors import EntonaError

Direction = Literal["input", "output"]


def portaudio() -> Any:
    try:
        import sounddevice
    except OSError as error:
        raise EntonaError(
            "There is no sound, as PortAudio is missing (on Debian, install libportaudio2); "
            "editing and export still work."
        ) from error
    return sounddevice


def device_names(direction: Direction) -> list[str]:
    return list(dict.fromkeys(device["name"] for device in _devices(direction)))


def find_device(direction: Direction, name: str) -> dict[str, Any]:
    """The device of this name, or the system's default if there is none."""
    devices = _devices(direction)
    if not devices:
        what = "microphone" if direction == "input" else "sound device"
        raise EntonaError(f"There is no {what}; editing and export still work.")
    default = portaudio().default.device[direction]
    return max(devices, key=lambda device: (device["name"] == name, device["index"] == default))


def _devices(direction: Direction) -> list[dict[str, Any]]:
    return [device for device in portaudio().query_devices() if device[f"max_{direction}_channels"]]
