package org.jgeoclaw.effects;

import java.util.IdentityHashMap;
import java.util.List;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;

/** Whether each topo file gives the elevation of any part of the domain. */
final class TopoEffects {
    private TopoEffects() {}

    static Inquiry of(Scenario scenario, Survey survey) {
        Inquiry inquiry = new Inquiry("topo files");
        // Lattices are matched by identity. A raster keeps its lattice when its holes are filled, and two files may
        // have equal lattices.
        IdentityHashMap<Lattice, List<Rectangle>> parts = new IdentityHashMap<>();
        scenario.topography().parts(survey.footprint()).forEach((raster, own) -> parts.put(raster.lattice(), own));
        for (Input file : survey.inputs(Lattice.class)) {
            inquiry.settle(file.name(), judge(file.parts(Lattice.class), parts, scenario.topography(), survey));
        }
        return inquiry;
    }

    private static Verdict judge(
            List<Lattice> copies,
            IdentityHashMap<Lattice, List<Rectangle>> parts,
            Topography topography,
            Survey survey) {
        Rectangle domain = survey.footprint();
        double share = 0;
        Lattice inside = null;
        for (Lattice copy : copies) {
            inside = copy.bounds().intersects(domain) ? copy : inside;
            for (Rectangle part : parts.getOrDefault(copy, List.of())) {
                share += part.width() / domain.width() * part.height() / domain.height();
            }
        }
        if (share > 0) {
            return Verdict.acts("gives the elevation of " + Figures.of(100 * share, 3) + " % of the domain");
        }
        if (inside == null) {
            if (copies.stream()
                    .anyMatch(copy -> copy.bounds().grow(copy.dx(), copy.dy()).intersects(domain))) {
                return Verdict.open(
                                "lies just outside the domain, and counts only if it joins a neighbouring tile at its edge")
                        .as(Tone.NOTE);
            }
            return Verdict.idle(
                    copies.isEmpty()
                            ? "is outside the domain, and has no effect: it has no points in " + domain
                            : survey.outside(copies.get(0).bounds(), domain));
        }
        // A coarse file is often listed just in case the finer ones leave a gap.
        for (Raster cover : topography.parts(inside.bounds().intersect(domain)).keySet()) {
            if (cover.lattice().cellArea() * (1 + topography.sameResolution()) >= inside.cellArea()) {
                return Verdict.idle("has no effect: wherever it is in the domain another file is preferred, and not"
                        + " only finer ones; see the order of the files in the summary");
            }
        }
        return Verdict.idle("has no effect, since finer files cover all that it has in the domain")
                .as(Tone.NOTE);
    }
}
