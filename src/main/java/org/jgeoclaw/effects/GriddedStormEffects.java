package org.jgeoclaw.effects;

import java.util.stream.DoubleStream;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.WeatherRecords;
import org.jgeoclaw.physics.storm.Window;

/** Whether the records of a gridded storm cover the domain and the run's times, and have any weather in them. */
record GriddedStormEffects(GriddedStorm storm, Atmosphere atmosphere, Survey survey) {
    /** Judges the storm. {@code last} is the run's final time, which is infinite while it is not known. */
    Verdict judge(double last) {
        Window window = storm.window();
        Rectangle domain = survey.footprint();
        Rectangle reach = window.reach();
        double middle = (domain.west() + domain.east()) / 2;
        Rectangle turned = domain.shift(window.turned(middle) - middle, 0);
        if (DoubleStream.of(-360, 0, 360)
                .filter(turn -> turn == 0 || window.wraps())
                .noneMatch(turn -> reach.intersects(turned.shift(turn, 0)))) {
            return Verdict.idle(survey.outside(reach, domain));
        }
        WeatherRecords records = storm.records();
        WeatherRecords.Extremes extremes = records.extremes();
        boolean blows = atmosphere.blows() && extremes.wind() * storm.windScale() != 0;
        boolean presses = atmosphere.presses()
                && storm.pressureScale() != 0
                && (extremes.lowest() != extremes.highest()
                        || (extremes.lowest() != storm.air().pressure()
                                && !window.core().contains(turned)));
        if (!blows && !presses) {
            return Verdict.idle("has no effect: over the domain and during the run, it has no wind and no difference in"
                    + " pressure that is switched on and not scaled to zero");
        }
        double end = records.time(records.count() - 1);
        if (end <= survey.start() && last > end) {
            return Verdict.acts("has no record during the run: its last, at t = " + Figures.of(end)
                            + ", is held throughout; check its time_offset")
                    .as(Tone.WARNING);
        }
        if (Double.isFinite(last) && end < last) {
            return Verdict.acts("has its last record at t = " + Figures.of(end)
                            + ", before the run ends; that wind and pressure are then held")
                    .as(Tone.WARNING);
        }
        if (!window.core().contains(turned)) {
            boolean jumps = window.fade() == 0 && presses;
            return Verdict.acts("covers only part of the domain: the air is calm outside " + reach
                            + (jumps ? ", and the pressure jumps at that edge; crop_extent makes it fade" : ""))
                    .as(jumps ? Tone.WARNING : Tone.NOTE);
        }
        return Verdict.acts("covers the domain");
    }
}
