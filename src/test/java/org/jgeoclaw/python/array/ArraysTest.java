package org.jgeoclaw.python.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jgeoclaw.python.runtime.text.FloatText;

class ArraysTest {
    private static NdArray line(double... values) {
        return NdArray.ofDoubles(values, new int[] {values.length});
    }

    /** Some slicing and transposition of an array whose elements are their own positions. */
    private static NdArray anyView(Random random) {
        NdArray view = NdArray.counting(4 * 6 * 2).reshape(new int[] {4, 6, 2});
        for (int axis = 0; axis < 3; axis++) {
            int length = view.shape[axis];
            view = switch (random.nextInt(4)) {
                case 0 -> view.slice(axis, length - 1, length, -1);
                case 1 -> view.slice(axis, 1, length / 2, 2);
                default -> view;
            };
        }
        List<Integer> axes = new ArrayList<>(List.of(0, 1, 2));
        if (random.nextBoolean()) {
            Collections.shuffle(axes, random);
        }
        return view.transpose(axes.stream().mapToInt(Integer::intValue).toArray());
    }

    @Property(seed = "1", tries = 300)
    void reshapingKeepsTheOrderOfElements(@ForAll long seed) {
        Random random = new Random(seed);
        NdArray view = anyView(random);
        int[] divisors = IntStream.rangeClosed(1, view.size())
                .filter(n -> view.size() % n == 0)
                .toArray();
        int rows = divisors[random.nextInt(divisors.length)];
        NdArray reshaped = view.reshape(new int[] {rows, 1, view.size() / rows});
        assertArrayEquals(view.longs(), reshaped.longs());
        assertTrue(reshaped.sharesStorage(view) || !view.packed());
    }

    @Property(seed = "2", tries = 300)
    void anAssignmentReadsAllOfAnOverlappingSourceFirst(@ForAll long seed) {
        NdArray view = anyView(new Random(seed));
        NdArray reversed = view.slice(1, view.shape[1] - 1, view.shape[1], -1);
        long[] expected = reversed.copy().longs();
        view.assign(reversed);
        assertArrayEquals(expected, view.longs());
    }

    @Property(seed = "3", tries = 300)
    void sumsAlongAnAxisAddItsSlices(@ForAll long seed, @ForAll @IntRange(max = 2) int axis) {
        NdArray view = anyView(new Random(seed));
        boolean[] reduced = {axis == 0, axis == 1, axis == 2};
        double[] expected = new double[view.size() / view.shape[axis]];
        for (int i = 0; i < view.shape[axis]; i++) {
            double[] slice = view.select(axis, i).doubles();
            Arrays.setAll(expected, n -> expected[n] + slice[n]);
        }
        assertArrayEquals(
                expected, Reductions.reduce("ADD", "FLOAT64", view, reduced).doubles());
    }

    @Property(seed = "4", tries = 300)
    void quotientAndRemainderRebuildTheDividend(@ForAll int a, @ForAll short b) {
        Assume.that(b != 0);
        assertEquals((double) Math.floorDiv((long) a, b), Elementwise.ofTwo("FLOOR_DIVIDE", a / 8.0, b / 8.0), 0);
        assertEquals(Math.floorMod(a, b) / 8.0, Elementwise.ofTwo("REMAINDER", a / 8.0, b / 8.0), 0);
    }

    @Property(seed = "5", tries = 200)
    void sortingIsStable(@ForAll @Size(max = 60) List<@IntRange(min = -5, max = 5) Integer> codes) {
        double[] values =
                codes.stream().mapToDouble(n -> n == 5 ? Double.NaN : n).toArray();
        long[] expected = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> values[n]))
                .mapToLong(Integer::longValue)
                .toArray();
        assertArrayEquals(expected, Ordering.argsort(line(values)).longs());
    }

    @Property(seed = "6", tries = 500)
    void digitsAreTheFewestThatReadBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(value));
        String text = FloatText.repr(value, false);
        assertEquals(value, Double.parseDouble(text));
        int digits = new BigDecimal(text).stripTrailingZeros().precision();
        for (RoundingMode mode : digits > 1 ? List.of(RoundingMode.UP, RoundingMode.DOWN) : List.<RoundingMode>of()) {
            BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, mode));
            assertNotEquals(value, Double.parseDouble(shorter.toString()));
        }
    }

    @Property(seed = "7", tries = 200)
    void bytesReadBack(@ForAll @Size(max = 8) long[] values, @ForAll ElementType type, @ForAll boolean bigEndian) {
        Assume.that(type != ElementType.OBJECT);
        NdArray array = NdArray.ofLongs(values, new int[] {values.length}).as(type);
        String data = RawBytes.encode(array, bigEndian);
        assertArrayEquals(
                array.longs(), RawBytes.decode(data, type.name(), bigEndian).longs());
    }

    @Property(seed = "8", tries = 200)
    void aTableReadsBackThroughBlanksAndComments(@ForAll @Size(min = 1, max = 9) long[] bits, @ForAll boolean commas) {
        double[] values =
                Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
        StringBuilder text = new StringBuilder("title\n");
        for (double value : values) {
            text.append(" x").append(commas ? " , " : "\t ").append(FloatText.repr(value, false));
            text.append(" # 1, 2\n \n");
        }
        TextTable table = new TextTable(text.toString(), 1, 99, new String[] {"#"}, commas ? "," : null);
        double[] read = new double[table.rows()];
        assertEquals(values.length, table.parse(0, 0, read).length);
        assertEquals(0, table.parse(-1, 0, read).length);
        assertArrayEquals(values, read);
        assertEquals(2 * values.length, table.line(values.length - 1));
    }

    @Property(seed = "9", tries = 100)
    void aSolutionSatisfiesItsSystem(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int order) {
        Random random = new Random(seed);
        NdArray a = line(random.doubles((long) order * order, -1, 1).toArray()).reshape(new int[] {order, order});
        NdArray b = line(random.doubles(order, -1, 1).toArray()).newAxis(1);
        assertArrayEquals(b.doubles(), Matrices.product(a, Matrices.solve(a, b)).doubles(), 1e-10);
        double volume = Arrays.stream(Matrices.singularValues(a).doubles()).reduce(1, (x, y) -> x * y);
        assertEquals(Math.abs(Matrices.determinant(a)), volume, 1e-12);
    }

    @Property(seed = "10", tries = 200)
    void aResultLiesInMemoryAsItsOperandDoes(@ForAll long seed) {
        NdArray view = anyView(new Random(seed));
        NdArray negated = Elementwise.unary("NEGATIVE", "INT64", view);
        assertArrayEquals(Arrays.stream(view.longs()).map(value -> -value).toArray(), negated.longs());
        assertTrue(negated.transpose(Layout.of(view)).packed());
    }

    @Property(seed = "11", tries = 20)
    void aTwisterGoesOnFromTheStateOfAnother(@ForAll int seed, @ForAll @IntRange(max = 1500) int drawn)
            throws ReflectiveOperationException {
        MersenneTwister first = new MersenneTwister(seed);
        first.reals(new int[] {drawn});
        MersenneTwister second = new MersenneTwister(0);
        second.restore(first.state());
        assertArrayEquals(
                first.reals(new int[] {400}).doubles(),
                second.reals(new int[] {400}).doubles());
    }

    @Example
    void anIndexOutOfBoundsLocatesNothing() {
        assertNull(line(1, 2).locate(0, new NdArray[] {NdArray.counting(3)}));
    }

    /** The value that the C++ standard requires of mt19937. */
    @Example
    void theTwisterGivesItsKnownTenThousandthWord() {
        MersenneTwister twister = new MersenneTwister(5489);
        for (int n = 1; n < 10_000; n++) {
            twister.next();
        }
        assertEquals(4123659995L, twister.next());
    }
}
