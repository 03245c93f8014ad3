"""A gloss in an ELAN file stays with its word."""

from engine.formats.labels.annotations import read_annotation, write_annotation
from engine.speech.errors import ignore
from engine.speech.tiers import Interval, IntervalTier, Labels
from tests.support import fail

GLOSSED = """<ANNOTATION_DOCUMENT><HEADER TIME_UNITS="milliseconds"/>
<TIME_ORDER><TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="0"/>
<TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="1000"/></TIME_ORDER>
<TIER TIER_ID="words" LINGUISTIC_TYPE_REF="timed"><ANNOTATION>
<ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2">
<ANNOTATION_VALUE>en</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
<TIER TIER_ID="gloss" PARENT_REF="words" LINGUISTIC_TYPE_REF="gloss"><ANNOTATION>
<REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">
<ANNOTATION_VALUE>IN</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="timed"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="gloss" CONSTRAINTS="Symbolic_Association"/>
</ANNOTATION_DOCUMENT>"""


def test_a_new_word_that_takes_most_of_anothers_time_does_not_take_its_gloss(tmp_path):
    (path := tmp_path / "a.eaf").write_text(GLOSSED)
    old = read_annotation(path, fail).content
    words = IntervalTier.of("words", [Interval(0, 0.3, "en"), Interval(0.3, 1, "una")], old.span)
    write_annotation(path, Labels(old.span, (words, old.tiers[1])), ignore)
    assert read_annotation(path, fail).content.tiers[1].spoken() == [Interval(0, 0.3, "IN")]
