"""Writing a time as a clock shows it."""


def clock_time(seconds: float) -> str:
    """Return whole seconds as 2:05, or from an hour on as 1:02:05."""
    minutes, rest = divmod(int(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"
