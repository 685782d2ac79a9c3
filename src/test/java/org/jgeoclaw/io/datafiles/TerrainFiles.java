package org.jgeoclaw.io.datafiles;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.datafiles.terrain.DtopoData;
import org.jgeoclaw.io.datafiles.terrain.FileLevels;
import org.jgeoclaw.io.datafiles.terrain.TopoData;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Topography;

/** A directory with topo.data and dtopo.data, read for a domain of 8 by 4 cells. */
public final class TerrainFiles {
    public static final String UNEDITED = "0. 0. 0. 0.|1|0|0. 0.|0.0|0.0|0.0|F";

    public final List<String> warnings = new ArrayList<>();
    public final Site site;
    private final Path directory;

    TerrainFiles(Path directory, Rectangle bounds, Surface surface) {
        this.directory = directory;
        Domain domain = new Domain(bounds, surface, Boundary.OPEN, Boundary.OPEN, Boundary.OPEN, Boundary.OPEN);
        site = new Site(Mesh.coarsest(domain, 8, 4), 2, false);
    }

    public static TerrainFiles onGlobe(Path directory, double west, double east, double south, double north) {
        return new TerrainFiles(directory, new Rectangle(west, east, south, north), new Surface.Sphere(6367500));
    }

    public static TerrainFiles onPlane(Path directory, double west, double east, double south, double north) {
        return new TerrainFiles(directory, new Rectangle(west, east, south, north), new Surface.Plane());
    }

    /** Lines are apart by bars. */
    Path write(String name, String lines) {
        try {
            return Files.writeString(directory.resolve(name), lines.replace('|', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file of type 3, or with the header's other lines one of dtopo. */
    void grid(String name, Lattice lattice, DoubleBinaryOperator function) {
        Rectangle bounds = lattice.bounds();
        String origin = bounds.west() + "|" + bounds.south();
        StringBuilder text = new StringBuilder(lattice.columns() + "|" + lattice.rows() + "|");
        text.append(
                name.endsWith("dtt3")
                        ? "1|" + origin + "|1|" + lattice.dx() + "|" + lattice.dy() + "|0"
                        : origin + "|" + lattice.dx() + " " + lattice.dy() + "|-99999");
        for (int k = 0; k < lattice.size(); k++) {
            text.append('|')
                    .append(function.applyAsDouble(lattice.x(k % lattice.columns()), lattice.y(k / lattice.columns())));
        }
        write(name, text.toString());
    }

    public Topography topoData(String lines) {
        Problems problems = new Problems();
        Topography topography = new TopoData(site, new FileLevels(false, warnings), warnings, problems, new TopoStore())
                .read(write("topo.data", lines));
        problems.refuseIfAny();
        return topography;
    }

    public Topography topo(String... entries) {
        return topoData("99999|0|" + entries.length + "|" + String.join("|", entries));
    }

    public List<Deformation> dtopo(String... entries) {
        Path path = write("dtopo.data", entries.length + "|" + String.join("|", entries) + "|0.2 =: dt_max_dtopo");
        Problems problems = new Problems();
        DtopoData data = DtopoData.read(
                path, new Topography(List.of()), site, new FileLevels(false, warnings), warnings, problems);
        problems.refuseIfAny();
        return data.deformations();
    }

    public void assertWarned(String text) {
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(text)), warnings.toString());
    }

    public static void assertRefused(String cause, org.junit.jupiter.api.function.Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause) && message.lines().count() == 1, message);
    }
}
