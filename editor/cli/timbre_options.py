"""The options of `render` that change timbre."""

from typing import Annotated

from typer import Option

Formants = Annotated[float, Option(help="A factor for all formants, from 0.5 to 2.")]
F1 = Annotated[str, Option(help="A change of the first formant, such as +100Hz.")]
F2 = Annotated[str, Option(help="A change of the second formant, such as -200Hz.")]
F3 = Annotated[str, Option(help="A change of the third formant, such as -500Hz.")]
Tilt = Annotated[str, Option(help="Decibels per octave, such as -3dB; above 0 is brighter.")]
Breathiness = Annotated[float, Option(help="From 0 to 1, which is a whisper.")]
Creak = Annotated[float, Option(help="From 0 to 1.")]
LowPass = Annotated[str, Option(help="A cutoff, such as 400Hz, which removes the words.")]
Hum = Annotated[bool, Option("--hum", help="Replace the words with a hum of the same prosody.")]
PitchMedian = Annotated[str, Option(help="The new median F0, such as 220Hz.")]
PitchRange = Annotated[float, Option(help="A factor for the F0 range, from 0 (flat) to 4.")]
