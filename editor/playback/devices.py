"""Finding and opening sound devices."""

import threading
from collections.abc import Callable
from typing import Any, Literal
from weakref import WeakSet

from editor.ui.translation import tr
from engine.speech.errors import EntonaError

Direction = Literal["input", "output"]
STALL = 3.0  # seconds without sound, after which a device is taken to be gone
_device_list_lock = threading.RLock()
_streams: WeakSet[Any] = WeakSet()  # the open streams
_outdated = threading.Event()


def portaudio() -> Any:
    try:
        import sounddevice
    except OSError as error:
        raise EntonaError(
            tr(
                "There is no sound, as PortAudio is missing (on Debian, install "
                "libportaudio2); editing and export still work."
            )
        ) from error
    return sounddevice


def device_names(direction: Direction) -> list[str]:
    return list(dict.fromkeys(device["name"] for device in _devices(direction)))


def find_device(direction: Direction, name: str) -> dict[str, Any]:
    """Return the device with this name, or the system's default if there is none."""
    devices = _devices(direction)
    if not devices:
        raise EntonaError(
            tr("There is no microphone; editing and export still work.")
            if direction == "input"
            else tr("There is no sound device; editing and export still work.")
        )
    default = portaudio().default.device[direction]
    return max(devices, key=lambda device: (device["name"] == name, device["index"] == default))


def open_stream(direction: Direction, name: str, make: Callable[[dict[str, Any]], Any]) -> Any:
    """Open a stream by calling `make` with the named device, while the device list is locked."""
    with _device_list_lock:
        device = find_device(direction, name)
        try:
            stream = make(device)
        except portaudio().PortAudioError as error:
            raise failure(direction, error, device["name"]) from error
        _streams.add(stream)
        return stream


def close_stream(stream: Any) -> None:
    stream.close()
    _streams.discard(stream)


def failure(direction: Direction, error: Exception, name: str = "") -> EntonaError:
    invalidate_devices()
    cause = f"{name}: {error.args[0]}" if name else error.args[0]
    return EntonaError(
        tr("The microphone cannot record ({cause}); choose another microphone.", cause=cause)
        if direction == "input"
        else tr("The device cannot play ({cause}); choose another output device.", cause=cause)
    )


def invalidate_devices() -> None:
    """Mark the device list as outdated, so that PortAudio is restarted before the next look-up.

    PortAudio lists devices only when it starts.
    """
    _outdated.set()


def _devices(direction: Direction) -> list[dict[str, Any]]:
    library = portaudio()
    with _device_list_lock:
        if _outdated.is_set() and not _streams:
            _restart(library)
        found = [each for each in library.query_devices() if each[f"max_{direction}_channels"]]
    if not found:
        invalidate_devices()
    return found


def _restart(library: Any) -> None:
    """Restart PortAudio, which closes any open stream. sounddevice has no public API for this."""
    try:
        if library._initialized:
            library._terminate()
        library._initialize()
    except library.PortAudioError as error:
        raise EntonaError(
            tr("There is no sound ({cause}); editing still works.", cause=error.args[0])
        ) from error
    _outdated.clear()
