package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.okada.Fault;

/** The size of an earthquake on one fault, and what is implausible about it or about the grid of its uplift. */
public record SourceReview(String description, List<String> warnings) {
    /** The rigidity in Pa, as in Clawpack's dtopotools. */
    private static final double RIGIDITY = 4e10;

    // The plausible limits, in metres, for an earthquake that makes a tsunami.

    private static final double LEAST_SIDE = 2000;
    private static final double LEAST_BURIAL = 100;
    private static final double GREATEST_LENGTH = 2000e3;
    private static final double GREATEST_WIDTH = 500e3;
    private static final double GREATEST_DEPTH = 700e3;
    private static final double GREATEST_SLIP = 100;

    /** A displacement is cut off if it has more than this share of its greatest value at the grid's edge. */
    private static final double CUT_OFF = 0.25;

    public SourceReview {
        warnings = List.copyOf(warnings);
    }

    public static SourceReview of(Fault fault, Raster displacement, Surface.Sphere earth) {
        Uplift uplift = Uplift.of(displacement, displacement.bounds());
        List<String> warnings = doubtsAboutSizes(fault);
        if (warnings.isEmpty()) {
            addDoubtsAboutGrid(fault, displacement, uplift, earth, warnings);
        }
        double moment = RIGIDITY * fault.length() * fault.width() * Math.abs(fault.slip());
        String size = moment == 0
                ? "An earthquake without slip"
                : String.format(
                        Locale.ROOT,
                        "An earthquake of magnitude Mw %.2f, at a rigidity of %.0f GPa,",
                        2.0 / 3 * (Math.log10(moment) - 9.05),
                        RIGIDITY / 1e9);
        return new SourceReview(size + " " + uplift.describe(), warnings);
    }

    private static List<String> doubtsAboutSizes(Fault fault) {
        List<String> warnings = new ArrayList<>();
        String units = "; they are in metres, so 100 km is 100e3";
        String sides = "--length and --width give a fault of " + Figures.of(fault.length()) + " by "
                + Figures.of(fault.width()) + " m, which is ";
        if (Math.min(fault.length(), fault.width()) < LEAST_SIDE) {
            warnings.add(sides + "too small to make a tsunami" + units);
        } else if (fault.length() > GREATEST_LENGTH || fault.width() > GREATEST_WIDTH) {
            warnings.add(sides + "larger than any earthquake's" + units);
        }
        if ((fault.depth() > 0 && fault.depth() < LEAST_BURIAL) || fault.depth() > GREATEST_DEPTH) {
            warnings.add("--depth puts the fault's top " + Figures.of(fault.depth())
                    + " m below the floor; it is in metres, so 35 km is 35e3");
        }
        if (fault.slip() == 0) {
            warnings.add("--slip is 0, so the file has no effect");
        } else if (Math.abs(fault.slip()) > GREATEST_SLIP) {
            warnings.add("--slip is " + Figures.of(fault.slip())
                    + " m, which is more than any earthquake's; it is in metres, not centimetres");
        }
        return warnings;
    }

    private static void addDoubtsAboutGrid(
            Fault fault, Raster displacement, Uplift uplift, Surface.Sphere earth, List<String> warnings) {
        Lattice lattice = displacement.lattice();
        Rectangle extent = lattice.bounds();
        Rectangle top = new Rectangle(fault.longitude(), fault.longitude(), fault.latitude(), fault.latitude());
        double edge = greatestAtEdge(displacement);
        if (!extent.contains(top.shift(Longitudes.turnInto(top, extent), 0))) {
            warnings.add("--longitude and --latitude put the fault outside --extent, " + extent
                    + Misplacement.hint(top, extent, true));
        } else if (edge > CUT_OFF * uplift.greatest()) {
            warnings.add("--extent cuts the displacement off where it is still " + Figures.of(edge, 3)
                    + " m, which leaves a step in the sea; widen it");
        }
        double spacing =
                Math.max(lattice.dx() * earth.parallelScale(fault.latitude()), lattice.dy() * earth.meridianScale());
        if (spacing > Math.min(fault.length(), fault.width())) {
            warnings.add("--spacing puts the points " + Figures.of(spacing / 1000, 3)
                    + " km apart, which is more than the fault is across, so they may miss its uplift");
        }
    }

    private static double greatestAtEdge(Raster raster) {
        int columns = raster.lattice().columns();
        int rows = raster.lattice().rows();
        double greatest = 0;
        for (int row = 0; row < rows; row++) {
            int step = row == 0 || row == rows - 1 ? 1 : columns - 1;
            for (int column = 0; column < columns; column += step) {
                greatest = Math.max(greatest, Math.abs(raster.value(column, row)));
            }
        }
        return greatest;
    }
}
