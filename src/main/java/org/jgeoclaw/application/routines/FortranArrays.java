package org.jgeoclaw.application.routines;

import org.jgeoclaw.hooks.Cells;

/** Cells as GeoClaw lays them out: q(field, i, j) and then aux(field, i, j), ghost cells included. */
final class FortranArrays {
    /** GeoClaw's marker for a bottom that is yet to be set. GeoClaw writes it as a single-precision literal. */
    private static final double NEEDS_TO_BE_SET = 1e34f;

    /** Acts on a cell, whose place in an array with one value for each cell is {@code k}. */
    @FunctionalInterface
    interface CellAction {
        void accept(int i, int j, int k);
    }

    /** A value of each cell. */
    @FunctionalInterface
    interface CellValue {
        double at(int i, int j);
    }

    private final Cells cells;
    private final int fields;
    private final int auxFields;
    private final int count;

    /**
     * For each field, the factor that converts our value to GeoClaw's. It is the layer's density if there are two
     * layers, and otherwise 1.
     */
    private final double[] factors;

    /**
     * The array that was last packed, and below, the offset in it. Only values that the Fortran has changed are
     * unpacked.
     */
    private double[] packed = new double[0];

    private int packedAt;

    /** Lays out only the aux fields of the cells, without q. */
    FortranArrays(Cells cells) {
        this(cells, new double[0]);
    }

    FortranArrays(Cells cells, double[] factors) {
        this.factors = factors;
        this.cells = cells;
        fields = factors.length;
        auxFields = cells.auxFields();
        count = (cells.columns() + 2 * cells.ghosts()) * (cells.rows() + 2 * ghostRows());
    }

    private int ghostRows() {
        return cells.dimensions() == 1 ? 0 : cells.ghosts();
    }

    Cells cells() {
        return cells;
    }

    int fields() {
        return fields;
    }

    int length() {
        return count * (fields + auxFields);
    }

    void forEachCell(CellAction action) {
        int ghosts = cells.ghosts();
        for (int j = -ghostRows(), k = 0; j < cells.rows() + ghostRows(); j++) {
            for (int i = -ghosts; i < cells.columns() + ghosts; i++) {
                action.accept(i, j, k++);
            }
        }
    }

    double[] gather(CellValue value) {
        double[] values = new double[count];
        forEachCell((i, j, k) -> values[k] = value.at(i, j));
        return values;
    }

    void pack(double[] into, int start) {
        packed = into;
        packedAt = start;
        int auxStart = start + count * fields;
        forEachCell((i, j, k) -> {
            for (int field = 0; field < fields; field++) {
                into[start + k * fields + field] = factors[field] * cells.q(field, i, j);
            }
            for (int field = 0; field < auxFields; field++) {
                double value = cells.aux(field, i, j);
                into[auxStart + k * auxFields + field] = Double.isNaN(value) ? NEEDS_TO_BE_SET : value;
            }
        });
    }

    void unpack(double[] from, int start) {
        double[] before = packed;
        int shift = packedAt - start;
        int auxStart = start + count * fields;
        forEachCell((i, j, k) -> {
            for (int field = 0, at = start + k * fields; field < fields; field++, at++) {
                if (from[at] != before[at + shift]) {
                    cells.setQ(field, i, j, from[at] / factors[field]);
                }
            }
            for (int field = 0, at = auxStart + k * auxFields; field < auxFields; field++, at++) {
                if (from[at] != before[at + shift]) {
                    boolean unset = field == 0 && from[at] == NEEDS_TO_BE_SET;
                    if (!unset || cells.isInside(i, j)) {
                        cells.setAux(field, i, j, unset ? Double.NaN : from[at]);
                    }
                }
            }
        });
    }
}
