"""Reading files of rules: classes, steps, rules and exceptions."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from engine.speech.errors import EntonaError, Message
from engine.text.phone_set import PhoneSet
from engine.text.rules.patterns import Group, OneOf, PatternReader, Row, size_of
from engine.text.rules.rule_set import RuleException, RuleSet
from engine.text.rules.steps import EDGE, Rule, Step
from engine.text.rules.tokens import Place, RuleError, Statement, statements

_MOST_CHARACTERS = 1_000_000
_MOST_STEPS = 100
_MOST_SYMBOLS = 40_000  # in all patterns together, with their names written out
_LONGEST_CHANGE, _LONGEST_TRIAL = 30, 100  # symbols
_SYLLABLES, _ACROSS = "syllables", "across words"


def read_rules(texts: Mapping[Path, str], phones: PhoneSet) -> RuleSet:
    """Parse files of rules. Each extends the one before it, as a variety's extends its base's."""
    reader = _Reader(phones)
    for file, text in texts.items():
        if len(text) > _MOST_CHARACTERS:
            raise RuleError(
                Place(file, 1, 1), "the limit is {limit:,} characters.", limit=_MOST_CHARACTERS
            )
        reader.read(text, file)
    rules = RuleSet(
        list(texts), reader.steps, reader.exceptions, phones.symbols, reader.patterns.mentioned
    )
    # Rules that blow up are better refused now than at some word in a long text.
    rules.phrase(rules.word("".join(sorted(reader.patterns.mentioned))[:_LONGEST_TRIAL]))
    return rules


class _Reader:
    def __init__(self, phones: PhoneSet) -> None:
        self.patterns = PatternReader(frozenset(phones.symbols))
        self.steps: list[Step] = []
        self.exceptions: dict[str, list[RuleException]] = {}
        self._phones, self._size = phones, 0

    def read(self, text: str, file: Path) -> None:
        step, in_exceptions = None, False
        for statement in statements(text, file):
            if statement.next.text == "[":
                step = self._heading(statement)
                in_exceptions = step is None
            elif in_exceptions:
                self._exception(statement)
            elif "=" in statement.signs:
                self._definition(statement)
            else:
                step = step or self._begin(Step(statement.next.place))
                step.rules += self._rules(statement)
            if statement.next.kind != "end":
                raise statement.lacks("the end of the line")

    def _heading(self, statement: Statement) -> Step | None:
        """Parse a heading, and return the step that it begins, or None for [exceptions]."""
        place = statement.take().place
        labels = [_words(statement)]  # its name may be an option too
        while statement.skip(","):
            token = statement.next
            labels.append(_words(statement))
            if labels[-1] not in (_SYLLABLES, _ACROSS):
                raise RuleError(token.place, "a step's options are “syllables” and “across words”.")
        statement.expect("]")
        if labels[0] == "exceptions":
            return None
        return self._begin(Step(place, _SYLLABLES in labels, _ACROSS in labels))

    def _begin(self, step: Step) -> Step:
        if len(self.steps) == _MOST_STEPS:
            raise RuleError(step.place, "the limit is {limit} steps; join some.", limit=_MOST_STEPS)
        self.steps.append(step)
        return step

    def _definition(self, statement: Statement) -> None:
        if statement.next.kind != "name":
            raise statement.lacks("a class's name with a capital, or [exceptions] above this line")
        name = statement.take().text
        statement.expect("=")
        if not (row := self.patterns.row(statement)):
            raise statement.lacks("a class such as {a e i}")
        self.patterns.names[name] = row[0] if len(row) == 1 else Group((row,))

    def _rules(self, statement: Statement) -> Iterator[Rule]:
        """Parse a rule, yielding one `Rule` for each of its contexts."""
        start = statement.next.place
        target = self._change(statement)
        statement.expect("->")
        place, result = statement.next.place, self._change(statement)
        _check_classes(target, result, place)
        if not statement.skip("/"):
            yield self._counted(Rule(start, target, result))
            return
        while True:
            place, before = statement.next.place, self.patterns.row(statement)
            statement.expect("_", Message("“_”, which stands for what is rewritten"))
            after = self.patterns.row(statement)
            yield self._counted(Rule(place, target, result, before, after))
            if not statement.skip(",") or statement.next.kind == "end":
                return

    def _change(self, statement: Statement) -> tuple[OneOf, ...]:
        """Parse one side of a rule's arrow."""
        place = statement.next.place
        if statement.skip("∅") or statement.skip("0"):
            return ()
        if not (row := self.patterns.row(statement)):
            raise statement.lacks("letters, a class, or 0 for nothing")
        items = tuple(item for item in row if isinstance(item, OneOf) and not item.negated)
        if len(items) < len(row) or any(EDGE.symbol in item.symbols for item in items):
            raise RuleError(place, "# ( ) ? * + and ! belong in the context, after “/”.")
        if len(items) > _LONGEST_CHANGE:
            raise RuleError(
                place, "a rule may change {limit} symbols; divide it.", limit=_LONGEST_CHANGE
            )
        return items

    def _counted(self, rule: Rule) -> Rule:
        self._size += 1 + size_of(rule.before + rule.target + rule.after)
        if self._size > _MOST_SYMBOLS:
            raise RuleError(
                rule.place,
                "the rules are over {limit:,} symbols; list words under [exceptions].",
                limit=_MOST_SYMBOLS,
            )
        return rule

    def _exception(self, statement: Statement) -> None:
        if "->" in statement.signs:
            raise RuleError(
                statement.next.place, "a rule belongs to a [step], not to [exceptions]."
            )
        place, word = statement.next.place, _words(statement)
        if not re.fullmatch(r"\S+", word):
            raise RuleError(place, "an exception is one word, “=” and how it is said.")
        statement.expect("=")
        ways = [self._pronunciation(statement, place)]
        while statement.skip(","):
            ways.append(self._pronunciation(statement, place))
        self.exceptions[word] = ways

    def _pronunciation(self, statement: Statement, place: Place) -> RuleException:
        if not statement.skip("/"):
            if not (spelling := _words(statement)):
                raise statement.lacks("another spelling, or phones between slashes")
            return RuleException(place, spelling=spelling)
        start, typed = statement.next.place, _text_up_to(statement, "/")
        statement.expect("/")
        try:
            return RuleException(place, phones=self._phones.parse(typed))
        except EntonaError as error:
            raise RuleError(start, error.message) from error


def _words(statement: Statement) -> str:
    return _text_up_to(statement, "=", ",", "]", "/", "->").lower()


def _text_up_to(statement: Statement, *signs: str) -> str:
    parts, end = [], 0
    while statement.next.text not in ("", *signs):
        token = statement.take()
        parts += [" " * (token.place.column != end), token.text]
        end = token.place.column + len(token.text)
    return "".join(parts).strip()


def _check_classes(target: Row, result: Row, place: Place) -> None:
    old, new = (
        [len(item.symbols) for item in side if isinstance(item, OneOf) and item.symbols[1:]]
        for side in (target, result)
    )
    if new != old[: len(new)]:
        raise RuleError(place, "a class after the arrow needs one of the same size before it.")
