"""Prints what numpy computes, exactly, so that the output on Jython can be compared with real numpy's.

It runs in an empty directory. Each line of expressions.txt is statements and a last expression, parted by " ;; ".
A line that starts with "~" is compared to 11 digits, since C libraries and BLAS differ in the last bits. One that
starts with "2:" holds only from numpy 2 on. jython.txt is for what real numpy does otherwise, mostly refusals: the
message or result must have the words after " => ".
"""
from __future__ import division, print_function

import copy
import datetime
import io
import os
import pickle
import sys
import warnings

import numpy as np

HERE = os.path.dirname(os.path.abspath(__file__))
ERRORS = (np.linalg.LinAlgError, IndexError, ValueError, TypeError, OverflowError, ZeroDivisionError, IOError)
TYPES = 'bool int8 uint8 int16 uint16 int32 uint32 int64 uint64 float32 float64'.split()


def show(value, digits=17):
    if value is np.ma.masked:
        return 'masked'
    if isinstance(value, np.ma.MaskedArray):
        return 'masked(%s, %s)' % (show(value.data, digits), show(np.ma.getmaskarray(value)))
    if isinstance(value, np.ndarray):
        plain = np.asarray(value).ravel()
        items = [str(x) for x in plain] if value.dtype.kind in 'Mm' else plain.tolist()
        return '%s %s %s %s' % (type(value).__name__, value.dtype, show(value.shape), show(items, digits))
    if isinstance(value, np.generic) and value.dtype.kind != 'U':
        return '%s(%s)' % (value.dtype, value if value.dtype.kind in 'Mm' else show(value.item(), digits))
    if isinstance(value, (list, tuple)):
        return '[%s]' % ' '.join([show(each, digits) for each in value])
    if isinstance(value, float):
        return 'nan' if value != value else '%.*g.' % (digits, value)
    return str(value).replace('\n', '\\n')


def attempt(function, digits=17):
    try:
        return show(function(), digits)
    except ERRORS as error:
        return [kind.__name__.replace('IO', 'OS') for kind in ERRORS if isinstance(error, kind)][0]


def written(name, text):
    with open(name, 'wb') as file:
        file.write(text.encode('utf-8'))
    return name


def content(name):
    with open(name, 'rb') as file:
        return ''.join([chr(byte) if 32 <= byte < 127 else '<%d>' % byte for byte in bytearray(file.read())])


def evaluate(line):
    x = np.array([3.5, -1.25, 0.0, 7.0, -0.5, 2.5])
    names = dict(np=np, ma=np.ma, inf=np.inf, nan=np.nan, copy=copy, pickle=pickle, datetime=datetime, io=io,
                 written=written, content=content, x=x, i=np.array([4, -7, 0, 3, -1, 9]),
                 A=np.arange(12.).reshape(3, 4) / 7, C=np.arange(24).reshape(2, 3, 4),
                 odd=np.array([np.nan, np.inf, -np.inf, 0.0, -0.0, 1.0, -1.0, 0.1, -2.5]),
                 m=np.ma.masked_array(x.copy(), [0, 1, 0, 0, 1, 0]), D=np.datetime64, T=np.timedelta64)
    parts = line.split(' ;; ')
    for statement in parts[:-1]:
        eval(compile(statement, 'statement', 'exec'), names)
    return eval(parts[-1], names)


def lines(name):
    with open(os.path.join(HERE, name)) as file:
        return [line.strip() for line in file if line.strip() and not line.startswith('#')]


class Dice(object):
    """The same numbers on every Python."""

    def __init__(self, seed):
        self.state = seed

    def below(self, n):
        self.state = (self.state * 6364136223846793005 + 1442695040888963407) % 2 ** 64
        return int((self.state >> 33) % n)

    def pick(self, choices):
        return choices[self.below(len(choices))]

    def shape(self, longest=4):
        return tuple([1 + self.below(longest) for _ in range(1 + self.below(3))])

    def array(self, shape, dtype='float64'):
        values = np.array([self.below(2001) - 1000 for _ in range(int(np.prod(shape)))]).reshape(shape)
        return (values / 7 if dtype.startswith('float') else values % 2 if dtype == 'bool' else values).astype(dtype)

    def subscript(self, length):
        def end():
            return self.pick([None, self.below(2 * length + 5) - length - 2])
        kind = self.below(10)
        if kind < 4:
            return slice(end(), end(), self.pick([None, 1, 2, -1, -2, 3]))
        if kind < 6:
            return self.below(2 * length + 1) - length
        if kind < 8:
            return self.array(self.pick([(2,), (1,), (3, 1)]), 'int64') % (2 * length) - length
        return self.array((length,), 'bool') if kind == 8 else self.pick([None, Ellipsis])


def indexing(dice):
    shape = dice.shape()
    a = np.arange(np.prod(shape)).reshape(shape)
    key = tuple([dice.subscript(length) for length in shape + (1,) * (dice.below(8) == 0)])
    picked = copy.copy(a[key])
    a[key] = -1 - picked
    if np.ndim(picked):
        a[key][...] = 99
    return picked, a


def reshaping(dice):
    a = dice.array((4, 6, 2), 'int64')
    view = a[::dice.pick([1, 2, -1]), ::dice.pick([1, 1, 2]), :dice.pick([1, 2])]
    view = view.transpose(dice.pick([(0, 1, 2), (0, 1, 2), (1, 0, 2), (2, 1, 0), (2, 0, 1)]))
    reshaped = view.reshape(dice.pick([(-1,), (2, -1), (-1, 3), (2, 1, 3, -1), (3, -1, 2)]))
    before = reshaped.copy()
    reshaped[...] = 0
    return before, a.any(2).sum()


def broadcasting(dice):
    shape = dice.shape()
    a, b = [dice.array(tuple([dice.pick([n, n, n, 1]) for n in shape[dice.below(len(shape)):]]), dice.pick(TYPES))
            for _ in range(2)]
    name = dice.pick('''add subtract multiply true_divide floor_divide mod fmod maximum minimum less equal logical_or
        bitwise_and bitwise_xor'''.split())
    result = getattr(np, name)(a, b)
    return name, result, attempt(lambda: getattr(np, name)(a, b, out=np.zeros(result.shape, dice.pick(TYPES[:1] + [
        result.dtype, 'float32', 'int64' if result.dtype.kind == 'f' else 'float64']))))


def reduction(dice):
    a = dice.array(dice.pick([dice.shape(), (3, 21), (19, 2), (2, 9, 10), (300,)]), dice.pick(TYPES + ['float64'] * 9))
    name = dice.pick('sum sum mean mean var std max min argmax argmin cumsum any all ptp median sort'.split())
    axis = dice.pick([None, -1] + list(range(a.ndim)))
    if name in ('sum', 'mean', 'max') and dice.below(2):
        a = a.T
    return name, getattr(np, name)(a, axis=axis)


def spacing(dice):
    start, stop = dice.array((2,))
    step = (stop - start) / dice.pick([3, 10, 7.3, 11])
    return (np.arange(start, stop, step), np.linspace(start, stop, dice.below(12), dice.below(3) > 0),
            np.round(dice.array((4,)), dice.below(7) - 2))


def printing(dice):
    a = dice.array(dice.shape(7)) * 10.0 ** dice.pick([0, 0, 0, -7, 9])
    a = dice.pick([a, a, a.round(1), a.astype(int), a > 0])
    return str(a), repr(a), str(a.ravel()[0]), str(a.ravel()[-1].astype(float) * 2.0 ** (dice.below(200) - 100))


def check_jython_alone():
    for line in lines('jython.txt'):
        source, words = line.split(' => ')
        try:
            outcome = 'gave ' + show(evaluate(source))
        except Exception as error:
            outcome = str(error)
        expected = all(word in outcome for word in words.split('...'))
        print('jython: ' + ('as expected' if expected else '%s, but: %s' % (line, outcome)))


def main():
    warnings.simplefilter('ignore')
    for line in lines('expressions.txt'):
        if not (line.startswith('2:') and np.__version__.startswith('1.')):
            source = line[2:] if line.startswith('2:') else line.lstrip('~')
            print('%s => %s' % (line, attempt(lambda: evaluate(source), 11 if line.startswith('~') else 17)))
    for trial, count in ((indexing, 500), (reshaping, 100), (broadcasting, 400), (reduction, 400), (spacing, 100),
                         (printing, 50)):
        for seed in range(count):
            print('%s %d => %s' % (trial.__name__, seed, attempt(lambda: trial(Dice(seed)))))
    if 'Jython' in sys.version:
        check_jython_alone()


main()
