from __future__ import annotations

from attempt import attempt

counter = 0


def case_f_strings():
    x, width, name, table = 1 / 3, 12, 'Iquique', {'k': [1.5, None]}
    print(f'{x} {x!r:>22} {x:{width}.{3 + 1}f} {x=} { x = :.2e} {name=} {name!s:^11}|{{}} {table["k"][0]}')
    print(f'a' 'b{}' f"{name!a}" rf'\n{width}\'', f'{width:#x} {width:+05d} {1234567:,} {x:%} {None} {True} {True:d}')
    print(f'''{
        width + 1} {"nested"} {f"{width:03}"} {(lambda: 3)()} {width != 3} {width if x else 0} {(y := 5)} {1, 2}''', y)
    print(f'{name:*<10}{name:.3}\N{DEGREE SIGN}{[1e16, 1e-5, 2 ** 64]}', f'{x:}', f'{"é":>3}', f'{"é"!a}',
          f'{name:{"^"}9}')


def case_division_and_numbers():
    spacing = 1
    spacing /= 3
    print(1 / 3 / 3600, spacing, 7 // 2, -7 // 2, 7 % -2, 1_000, 0x_ff, 0o17, 0b1_0, 1_0.0_1e1_0, 1e400, -0.0, 00)
    attempt('1 // 0.1', 'divmod(1, 0.1)', 'divmod(-1.0, 3)', '-1 % 0.3', '-0.0 // 1', '1 / 0', '1.0 // 0', '2 ** -1',
            '2 ** 31', '[2 ** 70]', '-2 ** 31', '10 ** 30 / 7', '10 ** 10 // 10 ** 9', 'type(2 ** 40) is int',
            'isinstance(2 ** 40, (float, int))', 'hex(2 ** 40)', 'oct(-8)', 'bin(5)', 'int("1_0")', 'float("1_0.5")',
            'float("1d0")', 'float("1f")', 'float("0x1p3")', 'float(" -Inf ")', 'int("12L")', 'int("1.0")', 'int(1e20)',
            'int(" 12\\n")', 'int("010")', 'float(".")', 'float("1e")', 'float("5.")', 'abs(-2 ** 31)', '1 << 40',
            '65536 * 65536', '2147483647 + 1', 'True / 2', 'sum([0.1] * 10)', 'sum([[1]], start=[])', '3 * 1.1',
            'complex(1, 1 / 3)', 'int(float("nan"))', '10.0 ** 400', 'float("nan") == float("nan")', '0.1 + 0.2',
            'float("nan") < 1', 'float("nan") > 1', '1 >= float("nan")', '2 ** 53 + 1 == 2.0 ** 53',
            '(5.0).is_integer()')


def case_round():
    attempt('round(0.5)', 'round(1.5)', 'round(2.5)', 'round(-0.5)', 'round(2.675, 2)', 'round(0.125, 2)',
            'round(5, 1)',
            'round(25, -1)', 'round(-35, -1)', 'round(1234.5, -2)', 'round(-0.04, 1)', 'round(1e22)', 'round(2.5, 0)',
            'round(float("inf"))', 'round("1")', 'round(1.55, ndigits=1)', 'round(True)')


def case_floats_as_text():
    x = 0.1 + 0.2
    print(x, str(x), '%s %r' % (x, x), '{} {!s} {:25}'.format(x, x, x), format(x), [x], {x: (x,)}, *map(str, [x]))
    print(1e16, 1e15, 123456789012345.678, 2e23, 5e-324, 2.0 ** -44, 1e-4, 1e-5, float('nan'), ValueError(x))


def case_order():
    def collect(**named):
        return list(named)
    gauges = {number: str(number) for number in (32412, 7, 1000003, -1, 64)}
    gauges.update(zip([9, 2], 'ab'))
    del gauges[7]
    gauges[7] = 'last'
    print(gauges, gauges.copy(), dict(z=1, a=2, m=3), collect(zeta=1, **{'b': 2, 'a': 3}, mid=4), gauges.popitem())
    print({**gauges, 0: 0}, dict.fromkeys('zyx'), {'b': 1} | {'a': 2}, list(reversed(gauges)), gauges.keys())

    class Station:
        def __init__(self):
            self.z, self.y, self.depth = 1, 2, 3
    print(vars(Station()), list(vars(Station()).items()), isinstance(vars(Station()), dict))


def case_lazy_values():
    table = {'a': 1}
    keys, squares = table.keys(), map(abs, [-1, -2])
    table['b'] = 2
    print(list(keys), keys & {'a'}, table.items(), table.values(), list(squares), list(squares))
    attempt('zip([1], [2])[0]', 'len(filter(None, [0]))', '{1: 2}.keys()[0]', 'range(3) == [0, 1, 2]',
            'range(9)[2:7:2]',
            'range(3) + [1]', 'list(range(2 ** 40, 2 ** 40 + 2))', 'range(1.0)', 'range(10, 0, -3)[-1]',
            '4 in range(0, 9, 2)',
            'list(map(max, [1, 5], [2, 3, 4]))', 'list(zip([1], [], strict=True))', 'list(reversed(range(3)))',
            'bool(range(0))', 'next(iter(range(2, 4)))', 'iter([1]).__next__()', 'xrange', 'unicode')


def case_comparisons():
    class Plain:
        pass
    attempt('None < 1', '"1" > 2', '[1] < (2,)', '[1, "a"] < [1, 2]', 'sorted([1, None])', 'max(1, "a")', '{} < {}',
            'sorted([1, 2], key=lambda n: n - 1 or "a")', 'min([], default=3)', 'max([1, -3], key=abs)', 'min(2, 1.5)',
            'Plain() < Plain()', 'None == 0', '1 < 2 < 3 > 1', '"a" < "é"', '{1} < {1, 2}', 'None <= None',
            'max([None, 1], key=None)', '(1, 2) >= (1, 2)', 'sorted("bca", reverse=True)', Plain=Plain)


def case_scopes():
    x = 'kept'
    squares = [x * x for x in range(3)]
    total = 0

    def add(amount):
        nonlocal total
        total += amount

        def reset():
            nonlocal total
            for total in (total * 2,):
                pass
        reset()
    add(2)
    if (count := len(squares)) > 2:
        print(x, total, count, [last := n + count for n in squares if (odd := n % 2) or n], last, odd)
    del squares
    global counter
    print((counter := 4), globals()['counter'], {n: m for n in range(2) for m in range(n + 1)}, 'n' in locals())
    doomed = 3
    print([doomed for _ in 'a'])
    del doomed


def case_stars():
    first, *rest = range(4)
    (*a, b), c = 'xyz', 1
    print(first, rest, a, b, c, [*rest, 0, *'ab'], (*rest,), {*[1]}, *rest, *a, sep='|', end='!\n')
    for head, *tail in [[1, 2, 3], [4]]:
        print(head, tail, [t for _, *t in [tail + [0]]])
    attempt('dict(**{"a": 1}, **{"a": 2})', 'exec("a, *b, c = [1]")')


def case_signatures():
    def scale(value: float, /, offset: int = 0, *more, by: float, unit: str = 'm', **other) -> list[float]:
        return value * by + offset, more, unit, other
    depth: float = 3
    unset: int
    print(scale(depth, by=2), scale(1, 2, 3, unit='km', by=1, z=0), (lambda *, k=2: k)(k=3), scale.__name__)
    attempt('scale(1)', '(lambda a, *, b: a)(1, 2)', scale=scale)


def case_classes():
    class Base:
        def __init__(self, value):
            self.value = value

        def __init_subclass__(cls):
            super().__init_subclass__()
            print('derived', cls.__name__)

        @classmethod
        def make(cls):
            return cls(0)

        @property
        def double(self):
            return 2 * self.value

    class Derived(Base):
        def __init__(self, value, *, extra=1):
            super().__init__(value + extra)

        @classmethod
        def make(cls):
            return super().make()

        def __bool__(self):
            return self.value > 1

        def __eq__(self, other):
            return self.value == other.value

        def __matmul__(self, other):
            return Derived(self.value * other)

        def __truediv__(self, other):
            return 'divided'

        def __iter__(self):
            return self

        def __next__(self):
            if self.value == 0:
                raise StopIteration
            self.value -= 1
            return self.value

        def __round__(self):
            return 'rounded'

        def __str__(self):
            return 'café'
    item = Derived(2)
    item @= 3
    print(item.double, bool(Derived.make()), Derived(1) != Derived(1), item / 2, round(item), list(Derived(2)))
    print(item, f'{item}', '%s' % item, len(str(item)), int, type('é'), Base.__mro__[1])
    attempt('f"{item:5}"', 'hash(item)', item=item)


def case_exceptions():
    try:
        try:
            {}['k']
        except KeyError as error:
            raise ValueError('bad') from error
    except (TypeError, ValueError) as error:
        print(repr(error), repr(error.__cause__), error)
    else:
        print('not reached')
    finally:
        print('finally')
    try:
        import no_such_module  # noqa: F401
    except ModuleNotFoundError as error:
        print(error, error.name)


def case_generators():
    def walk(levels):
        sent = yield levels
        assert sent is None
        if levels:
            yield from walk(levels - 1)
    print(list(walk(2)), sum(n for n in range(4)), {n % 2 for n in range(4)}, set(), frozenset([1]))


def case_text():
    θ, place = 30, 'Tōhoku 東北'
    print(θ, place, len(place), place.upper(), [place], repr(place), '{:>12}|{p!r}'.format(place, p=place), place[1:3])
    attempt('"%-11s|" % place', 'place.encode()', 'place.encode("utf-8").decode()', 'isinstance(place, str)',
            'ord("é")',
            'chr(233)', 'isinstance(b"a", str)', 'isinstance("a", bytes)', 'b"ab"[0]', 'list(b"ab")', 'str(b"a")',
            'str(b"\\xc3\\xa9", "utf-8")', 'b"a,b".split(b",")', '"a b c".split(maxsplit=1)', '"ab".removeprefix("a")',
            '"abc".translate(str.maketrans("a", "x", "c"))', '"{a[0]}{0.real}{b:{w}}".format(1, a=[2], b=3, w=4)',
            '"{x}".format_map({"x": 1})', '"{} {}".format(1)', '"%d %5.1f %%" % (2.9, 2.25)', '[1].copy()', 'bytes(2)',
            '" ".join([place, "x"])', '"x" + 1', '"%s" % [place]', '"%d" % 2 ** 40', 'str([])', '"ab".center(5, "*")',
            'str(None)', '"%5s" % True', '"%i" % True', 'str(True)', '"%03d" % -5', '"%c" % 233', place=place)


def case_code_in_strings():
    names = {}
    exec('third = 1 / 3\ndef half(n): return f"{n / 2}"', names)
    depth = 2
    print(names['third'], names['half'](1), eval(' depth / 4'), eval(compile('1 / 8', 'name', 'eval')), depth)


def case_a_function_longer_than_a_jvm_method():
    gauges = ''.join(f'    gauges.append([{n}, {n} / 3, -{n % 50}.5, 0., 1e10])\n' for n in range(900))
    table = ', '.join(f'({n % 99}, {n % 7}.5, x)' for n in range(2500))
    names = {}
    exec(f'def make(x):\n    gauges = []\n{gauges}    return gauges + [{table}]', names)
    print(names['make'](1)[::250])
