"""Seeded random numbers through every way of writing one."""
import math
import random


def samples(count):
    generator = random.Random(2010)
    for _ in range(count):
        value = generator.choice([
            generator.uniform(-1, 1) * 10.0 ** generator.randint(-8, 18),
            math.ldexp(generator.random(), generator.randint(-1074, 1023)),
            generator.randint(-4000, 4000) / generator.choice([1, 8, 10, 200, 1000]),
            generator.choice([0.0, -0.0, math.inf, -math.inf, math.nan, 9.5, 99999.95, 1e16, 0.00009999995]),
        ])
        yield generator, value


def case_format_specifications():
    for generator, value in samples(1500):
        parts = (['', '', '<', '*^', '=', '0>'], ['', '+', ' '], ['', '', '#'], ['', '0'], ['', '9', '16'], ['', ',',
                 '_'])
        spec = ''.join(generator.choice(part) for part in parts)
        real = spec + generator.choice(['', '.0', '.1', '.3', '.12', '.17']) + generator.choice(['', *'efgEFG%'])
        whole = spec + generator.choice(['', 'd'] if ',' in spec else ['', *'dxXob'])
        print(value, real, format(value, real), whole, format(generator.randint(-10 ** 12, 10 ** 12) >> 20, whole))


def case_percent():
    for generator, value in samples(1500):
        parts = (['%'], ['', '-', '+', ' ', '#', '0'], ['', '9', '22'], ['', '.0', '.2', '.8', '.15', '.17'], 'efgEGsr')
        template = ''.join(generator.choice(part) for part in parts)
        # Jython drops some of the trailing zeros that %#g keeps.
        if not ('#' in template and template[-1] in 'gG'):
            print(template, template % value)


def case_arithmetic():
    for generator, value in samples(1000):
        if math.isfinite(value):
            other = generator.choice([0.1, -0.3, 3, 1 / 3600])
            print(value, round(value, generator.randint(-3, 8)), round(value), value % other, math.floor(value),
                  value // other if abs(value) < 1e12 else '', float(repr(value)) == value, float('%.25e' % value))


def case_random():
    random.seed(2 ** 40 + 1)
    order = list(range(9))
    random.shuffle(order)
    state = random.getstate()
    print(state[1][::208], random.random(), random.setstate(state))
    print(order, random.random(), random.randrange(5, 500, 7), random.getrandbits(70), f'{random.gauss(0, 1):.12f}')


def case_random_choices():
    for size in (1, 10, 21, 22, 85, 86, 1000):
        print([random.sample(range(size), min(size, count)) for count in (0, 3, 6)], random.choices(range(size), k=2))
    print(random.sample('ab', 3, counts=[2, 5]), random.choices('abc', [1, 0, 2.5], k=9), random.randbytes(5),
          random.choices('ab', cum_weights=[1, 3]))
    for name, *parameters in (('expovariate', 2), ('betavariate', 2, 1), ('gammavariate', 0.5, 2), ('gauss',),
                              ('gammavariate', 1, 2), ('gammavariate', 3, 2), ('weibullvariate', 1, 2),
                              ('paretovariate', 2), ('vonmisesvariate', 1, 2), ('lognormvariate', 0, 1)):
        print(name, [f'{getattr(random, name)(*parameters):.11g}' for _ in range(5)])
