"""The settings of a corpus's check, kept in a file in its folder."""

from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from msgspec import Struct

from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, shorten

THRESHOLDS_FILE = "entona-thresholds.json"


class StoredThresholds(Struct):
    thresholds: dict[str, Any]  # checked as typed ones are, by `Thresholds.with_values`


_FORMAT = JsonFormat("thresholds", 1, StoredThresholds)


class Setting(NamedTuple):
    """How a threshold is shown, and the values that it may have."""

    label: str
    unit: str
    low: float
    high: float


def _setting(default: float, label: str, unit: str, low: float, high: float) -> Any:
    return field(default=default, metadata={"setting": Setting(label, unit, low, high)})


@dataclass(frozen=True)
class Thresholds:
    """The limits beyond which the check of a corpus reports a problem."""

    shortest_segment: float = _setting(20, "Shortest segment", "ms", 0, 200)
    period_jump: float = _setting(30, "Largest jump of period", "%", 1, 1000)
    lowest_f0: float = _setting(50, "Lowest F0", "Hz", 0, 2000)
    highest_f0: float = _setting(550, "Highest F0", "Hz", 50, 5000)
    fewest_marks: float = _setting(2, "Fewest marks in a voiced phone", "", 0, 20)
    least_confidence: float = _setting(50, "Least confidence of a phone", "%", 0, 100)
    duration_spread: float = _setting(4, "Furthest duration from the usual", "deviations", 1, 100)
    tier_shift: float = _setting(15, "Largest shift of a whole tier", "ms", 1, 10_000)
    boundary_shift: float = _setting(20, "Largest shift of a boundary", "ms", 1, 10_000)
    wrong_marks: float = _setting(60, "Longest run of doubled or halved marks", "ms", 1, 10_000)
    clipped_peaks: float = _setting(3, "Most peaks of one height", "", 2, 100_000)
    quietest: float = _setting(-60, "Quietest speech", "dB", -100, 0)
    longest_pause: float = _setting(2, "Longest pause", "s", 0.1, 3600)
    least_score: float = _setting(100, "Lowest score of a warning", "%", 0, 10_000)

    def reports(self, finding: Finding) -> bool:
        """Tell whether a finding is listed. A rule that the user has made stricter lists all."""
        usual = DEFAULT_THRESHOLDS
        is_stricter = {
            Kind.SHORT: self.shortest_segment > usual.shortest_segment,
            Kind.JUMP: self.period_jump < usual.period_jump,
            Kind.F0_RANGE: self.lowest_f0 > usual.lowest_f0 or self.highest_f0 < usual.highest_f0,
            Kind.UNMARKED: self.fewest_marks > usual.fewest_marks,
            Kind.POOR_FIT: self.least_confidence > usual.least_confidence,
            Kind.DURATION: self.duration_spread < usual.duration_spread,
            Kind.DOUBLED: self.wrong_marks < usual.wrong_marks,
            Kind.HALVED: self.wrong_marks < usual.wrong_marks,
        }.get(finding.kind, False)
        is_error = finding.severity is Severity.ERROR
        return is_error or is_stricter or 100 * finding.size >= self.least_score

    def with_values(self, values: dict[str, Any]) -> "Thresholds":
        """Return a copy with these thresholds changed, accepting names and numbers as typed."""
        changes = {}
        for written, value in values.items():
            name = written.strip().lower().replace("-", "_")
            if name not in SETTINGS:
                known = ", ".join(SETTINGS).replace("_", "-")
                raise EntonaError(
                    "“{written}” is not a threshold; use {known}.",
                    written=shorten(written),
                    known=known,
                )
            changes[name] = _number(written, value, SETTINGS[name])
        changed = replace(self, **changes)
        if changed.lowest_f0 >= changed.highest_f0:
            raise EntonaError("The lowest F0 is not under the highest; change one of them.")
        return changed

    @classmethod
    def read(cls, corpus: Path) -> "Thresholds":
        """Read a corpus's thresholds, using the default for any that its file does not set."""
        path = corpus / THRESHOLDS_FILE
        if not path.is_file():
            return cls()
        values = _FORMAT.read(path).thresholds
        try:
            return cls().with_values(values)
        except EntonaError as error:
            raise EntonaError("{path}: {error}", path=path, error=error) from error

    def save(self, corpus: Path) -> None:
        _FORMAT.write(corpus / THRESHOLDS_FILE, StoredThresholds(asdict(self)))


DEFAULT_THRESHOLDS = Thresholds()
SETTINGS: dict[str, Setting] = {each.name: each.metadata["setting"] for each in fields(Thresholds)}


def _number(name: str, value: object, setting: Setting) -> float:
    try:
        number = float(str(value).strip().removesuffix(setting.unit).replace(",", "."))
    except ValueError:
        number = float("nan")
    if not setting.low <= number <= setting.high:
        raise EntonaError(
            "{name} cannot be “{value}”; give a number from {low:g} to {high:g}{unit}.",
            name=name,
            value=shorten(str(value)),
            low=setting.low,
            high=setting.high,
            unit=f" {setting.unit}".rstrip(),
        )
    return number
