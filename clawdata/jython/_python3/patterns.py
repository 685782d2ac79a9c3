"""Python 3's compiled regular expressions and their matches, on Python 2's engine."""
from __future__ import absolute_import

import __builtin__ as py2
import sre_compile
import sre_parse

from _python3 import binary, python2

if False:
    from typing import Any, Dict, Iterator, List, Optional, Tuple

ASCII = 256
_re = python2('re')
_END = 2 ** 31 - 1


def _in_python2(source, flags):
    # type: (Any, int) -> Tuple[Any, int]
    """Python 2's engine knows no flag for ASCII, and takes the escape of a code point for a letter and its digits."""
    if isinstance(source, binary.bytes):
        return binary.plain(source), flags & ~ASCII
    if source.startswith('(?a)'):
        source, flags = source[len('(?a)'):], flags | ASCII
    if '\\u' in source.lower():
        source = _re.sub(r'\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|.)', _character, source)
    return source, flags & ~ASCII if flags & ASCII else flags | _re.UNICODE


def _character(escape):
    # type: (Any) -> Any
    digits = escape.group(1) or escape.group(2)
    return _re.escape(py2.unichr(int(digits, 16))) if digits else escape.group()


def _like(string, part):
    # type: (Any, Any) -> Any
    return binary.wrap(part) if isinstance(string, binary.bytes) else part


class Pattern(object):
    def __init__(self, pattern, flags):
        # type: (Any, int) -> None
        self._source, self._flags = _in_python2(pattern, flags)
        self._engine = _re.compile(self._source, self._flags)
        self._variants = {}  # type: Dict[Any, Any]
        self.pattern, self.flags = pattern, self._engine.flags | flags & ASCII
        self.groups, self.groupindex = self._engine.groups, self._engine.groupindex

    def __repr__(self):
        # type: () -> str
        return 're.compile(%r)' % (self.pattern,)

    def scanner(self, *args, **options):
        # type: (*Any, **Any) -> Any
        return self._engine.scanner(*args, **options)

    def __reduce__(self):
        # type: () -> Any
        return Pattern, (self.pattern, self.flags)

    def _followed_by(self, suffix):
        # type: (str) -> Any
        """They are joined as parsed trees, since the pattern may hold flags, alternatives or a comment."""
        if suffix not in self._variants:
            tree = sre_parse.parse(self._source, self._flags)  # type: Any
            tree.data = [('subpattern', (None, sre_parse.SubPattern(tree.pattern, tree.data)))]
            tree.data += sre_parse.parse(suffix).data
            self._variants[suffix] = sre_compile.compile(tree, self._flags)
        return self._variants[suffix]

    def _match_not_empty(self, string, start, end):
        # type: (Any, int, int) -> Any
        """The match at this place that takes at least one character, if there is one."""
        if None not in self._variants:
            # This variant notes the rest of the text, and afterwards refuses to see all of it still ahead. It is
            # compiled once, and spares nearly every place the variant of its own that gives the right groups.
            tree = sre_parse.parse(self._source, self._flags)  # type: Any
            rest = tree.pattern.opengroup()
            tree.pattern.closegroup(rest)
            everything = sre_parse.parse(r'[\s\S]*')
            parts = [[('subpattern', (rest, everything))], tree.data, [('groupref', rest)]]  # type: Any
            noted, body, unmoved = [sre_parse.SubPattern(tree.pattern, part) for part in parts]
            tree.data = [('assert', (1, noted)), ('subpattern', (None, body)), ('assert_not', (1, unmoved))]
            self._variants[None] = sre_compile.compile(tree, self._flags)
        if start == end or not self._variants[None].match(string, start, end):
            return None
        return self._followed_by(r'(?![\s\S]{%d})' % (end - start)).match(string, start, end)

    def _matches(self, string, start=0, end=_END):
        # type: (Any, int, int) -> Iterator[Any]
        """After an empty match Python 2 skips a character, where Python 3 first tries for a longer match."""
        end = min(end, len(string))
        scan = self._engine.finditer(string, start, end)
        while True:
            found = next(scan)
            yield found
            longer = self._match_not_empty(string, found.end(), end) if found.start() == found.end() else None
            if longer is not None:
                yield longer
                scan = self._engine.finditer(string, longer.end(), end)

    def _found(self, found, string):
        # type: (Any, Any) -> Optional[Match]
        return None if found is None else Match(self, found, string)

    def match(self, string, pos=0, endpos=_END):
        # type: (Any, int, int) -> Optional[Match]
        return self._found(self._engine.match(_text(string), pos, endpos), string)

    def fullmatch(self, string, pos=0, endpos=_END):
        # type: (Any, int, int) -> Optional[Match]
        return self._found(self._followed_by(r'\Z').match(_text(string), pos, endpos), string)

    def search(self, string, pos=0, endpos=_END):
        # type: (Any, int, int) -> Optional[Match]
        return self._found(self._engine.search(_text(string), pos, endpos), string)

    def finditer(self, string, pos=0, endpos=_END):
        # type: (Any, int, int) -> Iterator[Match]
        return (Match(self, found, string) for found in self._matches(_text(string), pos, endpos))

    def findall(self, string, pos=0, endpos=_END):
        # type: (Any, int, int) -> List[Any]
        rows = [found.groups('') or (found.group(),) for found in self._matches(_text(string), pos, endpos)]
        return _like(string, rows if self.groups > 1 else [row[0] for row in rows])

    def _cut(self, string, most, between):
        # type: (Any, int, Any) -> Tuple[List[Any], int]
        """The text outside the matches, with the items that a function gives for each match; and their number."""
        text, pieces, end, count = _text(string), [], 0, 0
        for found in self._matches(text) if most >= 0 else ():
            pieces.append(text[end:found.start()])
            pieces.extend(between(found))
            end, count = found.end(), count + 1
            if count == most:
                break
        return pieces + [text[end:]], count

    def split(self, string, maxsplit=0):
        # type: (Any, int) -> List[Any]
        return _like(string, self._cut(string, maxsplit, lambda found: found.groups())[0])

    def _expansion(self, template):
        # type: (Any) -> Any
        """A function of a match that gives the template's pieces. A group that took no part is empty."""
        groups, literals = sre_parse.parse_template(_text(template), self._engine)
        numbers = dict(groups)  # type: Any
        return lambda found: [found.group(numbers[n]) or '' if n in numbers else x for n, x in enumerate(literals)]

    def subn(self, repl, string, count=0):
        # type: (Any, Any, int) -> Tuple[Any, int]
        def call(found):
            # type: (Any) -> List[Any]
            return [_text(repl(Match(self, found, string)) or '')]
        pieces, made = self._cut(string, count, call if callable(repl) else self._expansion(repl))
        return _like(string, ''.join(pieces)), made

    def sub(self, repl, string, count=0):
        # type: (Any, Any, int) -> Any
        return self.subn(repl, string, count)[0]


def _text(string):
    # type: (Any) -> Any
    return binary.plain(string) if isinstance(string, binary.bytes) else string


class Match(object):
    def __init__(self, pattern, found, string):
        # type: (Pattern, Any, Any) -> None
        self.re, self._found, self.string = pattern, found, string

    def __getattr__(self, name):
        # type: (str) -> Any
        return getattr(self._found, name)

    def __repr__(self):
        # type: () -> str
        return '<re.Match object; span=%r, match=%r>' % (self.span(), self.group())

    def group(self, *groups):
        # type: (*Any) -> Any
        return _like(self.string, self._found.group(*groups))

    __getitem__ = group

    def groups(self, default=None):
        # type: (Any) -> Any
        return _like(self.string, self._found.groups(default))

    def groupdict(self, default=None):
        # type: (Any) -> Dict[str, Any]
        values = self.groups(default)
        return {name: values[number - 1] for name, number in self.re.groupindex.items()}

    def expand(self, template):
        # type: (Any) -> Any
        return _like(self.string, ''.join(self.re._expansion(template)(self._found)))
