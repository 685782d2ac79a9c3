package org.jgeoclaw.io.write;

import java.nio.file.Path;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Writes a deformation as a dtopo file of type 3. */
public final class DtopoWriter {
    private static final OutputPlan.NumberFormat HEADER = Bytes.exponentFormat(25, 17);
    private static final OutputPlan.NumberFormat VALUE = Bytes.exponentFormat(15, 7);

    private DtopoWriter() {}

    public static void write(Path file, Deformation deformation) {
        Lattice lattice = deformation.lattice();
        Bytes text = new Bytes(1 << 16);
        text.integer(lattice.columns(), HEADER.width()).text("  mx\n");
        text.integer(lattice.rows(), HEADER.width()).text("  my\n");
        text.integer(deformation.snapshots().size(), HEADER.width()).text("  mt\n");
        text.real(lattice.bounds().west(), HEADER).text("  xlower\n");
        text.real(lattice.bounds().south(), HEADER).text("  ylower\n");
        text.real(deformation.start(), HEADER).text("  t0\n");
        text.real(lattice.dx(), HEADER).text("  dx\n");
        text.real(lattice.dy(), HEADER).text("  dy\n");
        text.real(deformation.interval(), HEADER).text("  dt\n");
        for (Raster snapshot : deformation.snapshots()) {
            for (int row = 0; row < lattice.rows(); row++) {
                for (int column = 0; column < lattice.columns(); column++) {
                    text.number(snapshot.value(column, row), OutputPlan.Encoding.ASCII, VALUE);
                }
                text.text("\n");
            }
        }
        OutputFiles.replace(file, text::writeTo);
    }
}
