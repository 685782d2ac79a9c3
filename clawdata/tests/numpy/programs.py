"""Runs seeded random numpy programs and prints every step, so that Jython's output can be compared with real numpy's.

    programs.py FIRST_SEED COUNT [numpy2]

A program makes a few arrays, derives more from them, and writes through some. Each step prints its source and its
result, with the type, the shape and the order of the axes in memory. After a write all the arrays are summed up, which
shows whether each was a view or a copy. The values are multiples of 1/4, so that their sums are exact in any order, and
results that need not be such are printed but not used again. numpy 1 and 2 mix scalars with arrays by different rules,
so the programs keep to operands on which both agree, unless numpy2 is given.
"""
import sys
import warnings

import numpy as np

TYPES = 'bool int8 uint8 int16 uint16 int32 int64 int64 float32 float64 float64 float64 float64 >i2 >f4 >f8'.split()
ERRORS = (IndexError, ValueError, TypeError, OverflowError, ZeroDivisionError, AttributeError)
NUMPY_2 = len(sys.argv) > 3
LARGEST = 150

# In a template A and B are arrays, O is any operand that broadcasts to A, and the other capitals are as in Program.
# Semicolons part the templates, and two of them part the statements of one.
DERIVING = '''
    A.T; A.T; A.transpose(PERMUTATION); A.swapaxes(AXIS, AXIS); np.moveaxis(A, AXIS, AXIS); A[KEY]; A[KEY]; A[KEY]
    A[SLICES]; A[SLICES]; A[MASK]; A.ravel(); A.ravel(ANYORDER); A.flatten(ANYORDER); A.reshape(SHAPE)
    A.reshape(-1); A.reshape(-1, 1); A.reshape(SHAPE, order=ORDER); A.copy(); A.copy(ANYORDER); np.copy(A)
    np.array(A); np.array(A, order=ANYORDER); np.array(A, TYPE); np.asarray(A, order=ORDER); np.asarray(A, TYPE)
    A.astype(TYPE); A.astype(TYPE, copy=False); np.ascontiguousarray(A); np.asfortranarray(A); A.squeeze()
    np.expand_dims(A, AXIS); np.atleast_2d(A); np.flip(A, AXIS); np.rot90(A, COUNT); np.roll(A, COUNT, AXIS)
    np.roll(A, COUNT); np.take(A, [0, -1], AXIS); np.repeat(A, 2, AXIS); np.tile(A, (1, COUNT))
    np.broadcast_to(A, (2,) + A.shape); np.diagonal(A[MATRIX], COUNT - 1); np.zeros_like(A); np.full_like(A, 1)
    np.ones(A.shape, TYPE, order="F"); np.concatenate([A, B], AXIS); np.concatenate([A, A], AXIS)
    np.stack([A, B], AXIS); np.vstack([A, B]); np.hstack([A, B]); np.column_stack([A, B]); np.array([A, B])
    np.append(A, B); np.delete(A, 0, AXIS); np.delete(A, [0, -1], AXIS); np.insert(A, 1, 1, AXIS); np.pad(A, 1)
    np.array_split(A, 2, AXIS)[0]; A + O; O - A; A * O; O + A; A // O; O % A; A < O; O == A; O >= A; A & O; O | A
    A ^ O; -A; +(1 * A); abs(A); ~A; np.maximum(A, O); np.logical_and(A, O); np.where(MASK, A, O)
    np.where(A > 0, O, A); np.clip(A, 1, 5); (A * 1.0).round(); np.round(A * 1.0, 2); np.sign(A); np.nan_to_num(A)
    np.diff(A, axis=AXIS); np.sort(A, AXIS); np.unique(A); A.argsort(AXIS, kind="stable"); A.cumsum(AXIS)
    A.sum(AXES); A.sum(AXES, keepdims=True); A.max(AXES); A.min(AXES); A.any(AXES); A.all(AXES); A.argmax(AXIS)
    A.argmin(); np.count_nonzero(A, AXIS); A.nonzero()[-1]; np.argwhere(A); A.flat[1::2]
    np.meshgrid(A.ravel()[:3], B.ravel()[:2])[1]; A.real; np.outer(A.ravel()[:3], B.ravel()[:2])
    np.broadcast_arrays(A, O)[0]'''
SHOWING = '''
    A / O; O / A; A ** 2; np.sqrt(abs(A * 1.0)); A.mean(AXES); np.median(A, AXIS); A.round(-1); (A / 3).round(1)
    A.tolist(); A.tobytes(ORDER).hex(); A.byteswap().tobytes().hex(); np.dot(A.T, B); np.isin(A, B)
    np.isclose(A, O); divmod(A, O)[1]; np.gradient(A * 1.0, axis=AXIS); np.searchsorted(np.sort(A, None), B)
    A.flat[-1]; np.ptp(A, AXES); np.nanmax(A, AXES); np.frombuffer(A.tobytes(), A.dtype)
    abs(np.ma.masked_where(MASK, A).T).ravel("F").tolist(); (np.ma.masked_where(MASK, A) + O)[SLICES].tolist()
    np.ma.masked_where(MASK, A).sum(AXIS, keepdims=True).tolist()'''
WRITING = '''
    A[...] = O; A[KEY] = COUNT; A[SLICES] = COUNT; A[MASK] = COUNT; A[SLICES] += 1; A[KEY] *= 2; A += O; A -= O
    A *= O; A.fill(COUNT); A.ravel()[::2] = COUNT; A.ravel(ANYORDER)[0] = 9; A.reshape(SHAPE)[0] = 8
    A.T.reshape(-1)[-1] = 7; A.reshape(SHAPE, order=ORDER)[-1] = 6; A.flat[::2] = [1, 0]; A.sort(AXIS)
    A[...] = np.flip(A); A += np.flip(A, AXIS); np.add(A, O, out=A); np.negative(B, out=A); A.shape = SHAPE
    A[MASK] = A[::-1].ravel()[0]; x = A.tolist() ;; x += A; x = tuple(A.tolist()) ;; x *= A
    x = A.tolist() ;; x -= A; x = A.tolist() ;; x *= A'''


def templates(text):
    return [each.strip() for line in text.strip().split('\n') for each in line.replace(' ;; ', '\n').split(';')]


class Program:
    """Its dice give the same numbers on every Python. A method in capitals gives the source for that word."""

    def __init__(self, seed):
        self.state = seed
        self.names = {'np': np}
        self.arrays = []
        self.a = None

    def below(self, n):
        self.state = (self.state * 6364136223846793005 + 1442695040888963407) % 2 ** 64
        return (self.state >> 33) % n

    def pick(self, choices):
        return choices[self.below(len(choices))]

    def shuffled(self, items):
        items = list(items)
        return tuple(items.pop(self.below(len(items))) for _ in range(len(items)))

    def fresh(self, shape, dtype):
        step, modulus = self.pick([3, 5, 7]), self.pick([11, 13, 17])
        size = 1
        for length in shape:
            size *= length
        shift = 0 if 'u' in dtype else 4
        values = f'(np.arange({size}) * {step} % {modulus} - {shift})' + (' / 4' if 'f' in dtype else '')
        return f'({values}).astype("{dtype}").reshape({tuple(shape)}, order="{self.pick("CCF")}")'

    def B(self):
        return self.pick([name for name in self.arrays if self.names[name].shape == self.a.shape])

    def O(self):  # noqa: E743
        kind = self.below(8)
        if kind < 3:
            return self.B()
        if kind == 3:
            scalars = ['300', '-1', 'np.float32(0.5)', 'np.int8(3)', 'np.float64(2)', 'np.int64(2)', 'np.array(2)']
            return self.pick(['2', '3', '0.5', 'True'] + (scalars if NUMPY_2 else []))
        shape = [self.pick([n, n, n, 1]) for n in self.a.shape[self.below(self.a.ndim):]]
        made = self.fresh(shape, self.pick(TYPES))
        listed = f'{made}.tolist()' if NUMPY_2 else f'abs({made}).tolist()'
        return listed if kind == 4 else f'tuple({listed})' if kind == 5 else made

    def TYPE(self):
        # C leaves the cast of a negative or infinite float to some integers undefined.
        return repr(self.pick([name for name in TYPES if self.a.dtype.kind != 'f' or 'u' not in name]))

    def AXIS(self):
        return str(self.below(2 * self.a.ndim) - self.a.ndim)

    def AXES(self):
        return self.pick([self.AXIS(), self.AXIS(), 'None', str(self.shuffled(range(self.a.ndim))[:2])])

    def PERMUTATION(self):
        return str(self.shuffled(range(self.a.ndim)))

    def ORDER(self):
        return repr(self.pick('CFFA'))

    def ANYORDER(self):
        return repr(self.pick('CFFAK'))

    def COUNT(self):
        return str(1 + self.below(3))

    def MATRIX(self):
        return ', '.join(['...'] + ['0'] * (self.a.ndim - 2) + ['None'] * (2 - self.a.ndim))

    def SHAPE(self):
        rest, lengths = self.a.size, []
        for _ in range(self.below(3)):
            lengths.append(self.pick([n for n in range(1, rest + 1) if rest % n == 0] or [1]))
            rest //= lengths[-1]
        return str(self.shuffled(lengths + [-1]))

    def MASK(self):
        return f'({self.B()} > 0)'

    def slice(self):
        return self.pick([':', ':', ':', '1:', ':-1', '::-1', '::2', '-2::-1', '1:9:2'])

    def SLICES(self):
        return ', '.join(self.slice() for _ in range(1 + self.below(self.a.ndim)))

    def KEY(self):
        items = []
        for length in self.a.shape[:1 + self.below(self.a.ndim)]:
            mask = [self.below(3) > 0 for _ in range(length)]
            items.append(self.pick([self.slice(), self.slice(), self.slice(), '0', '-1', '[-1, 0]', '[[0], [-1]]',
                                    f'np.array({mask}, bool)', 'None, :', 'np.array([[0, -1], [-1, -1]]).T']))
        return ', '.join(items + ['...'] * (self.below(5) == 0))

    def source(self, template):
        name = self.pick(self.arrays + self.arrays[-2:] * 2)
        self.a = self.names[name]
        for word in 'ANYORDER ORDER PERMUTATION AXIS AXES TYPE COUNT MATRIX SHAPE MASK SLICES KEY O B'.split():
            # The source that is put in has capitals only within quotes and in None, True and False.
            while word in template:
                template = template.replace(word, getattr(self, word)().replace("'A'", "'a'"), 1)
        return template.replace('A', name).replace("'a'", "'A'")

    def step(self, source, keep):
        try:
            exec(source, self.names)
        except ERRORS as error:
            print(source.replace('\n', '; '), 'raises', next(k.__name__ for k in ERRORS if isinstance(error, k)))
            return
        result = self.names.pop('x', None)
        text = ' '.join(digest(self.names[name]) for name in self.arrays) if result is None else show(result)
        if keep and isinstance(result, np.ndarray) and result.ndim and 0 < result.size <= LARGEST:
            if all(abs(value) < 500 for value in result.ravel().tolist()):
                self.arrays.append(f'v{len(self.arrays)}')
                self.names[self.arrays[-1]] = result
                source = self.arrays[-1] + source[1:]
        print(source.replace('\n', '; '), '=>', text)

    def run(self):
        for _ in range(2):
            shape = [self.pick([1, 2, 2, 3, 3, 4]) for _ in range(self.pick([1, 2, 2, 2, 3, 3, 4]))]
            self.step('x = ' + self.fresh(shape[:3] + [2] * (len(shape) - 3), self.pick(TYPES)), True)
        for _ in range(14):
            group = self.pick([DERIVING] * 6 + [WRITING] * 3 + [SHOWING])
            source = self.source(self.pick(templates(group)))
            self.step(source if group is WRITING else 'x = ' + source, group is DERIVING)


def numbers(a):
    """Which of two zeros is the larger, or comes first when they are sorted, depends on the processor."""
    return ' '.join('%.12g' % (value + 0) for value in a.ravel().tolist())


def digest(a):
    return '%.12g' % sum((n % 7 + 1) * value for n, value in enumerate(a.ravel().tolist()))


def show(value):
    if not isinstance(value, (np.ndarray, np.generic)):
        return repr(value).replace('-0.0', '0.0')
    a = np.asarray(value)
    steps = [step // a.itemsize for step, length in zip(a.strides, a.shape) if length > 1 and a.size]
    return f'{"array" if value is a else "scalar"} {a.dtype} {a.shape} {steps} {numbers(a)}'


if __name__ == '__main__':
    warnings.simplefilter('ignore')
    for number in range(int(sys.argv[1]), int(sys.argv[1]) + int(sys.argv[2])):
        print('== seed', number)
        Program(number * 2654435761).run()
