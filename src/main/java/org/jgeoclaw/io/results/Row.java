package org.jgeoclaw.io.results;

/** The values of one cell, point or time. Readers reuse one object for every row. */
public final class Row {
    private final double[] values;
    private final double[] roundings;

    public Row(int columns) {
        values = new double[columns];
        roundings = new double[columns];
    }

    public int size() {
        return values.length;
    }

    public double value(int column) {
        return values[column];
    }

    /** The rounding error of a column's value; see {@link Rounded}. */
    public double rounding(int column) {
        return roundings[column];
    }

    public Rounded get(int column) {
        return new Rounded(values[column], roundings[column]);
    }

    public void set(int column, double value, double rounding) {
        values[column] = value;
        roundings[column] = rounding;
    }

    public void copy(Row other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        System.arraycopy(other.roundings, 0, roundings, 0, values.length);
    }

    void read(int column, NumberFile file) {
        values[column] = file.next();
        roundings[column] = file.rounding();
    }
}
