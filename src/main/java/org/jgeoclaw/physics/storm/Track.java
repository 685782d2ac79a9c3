package org.jgeoclaw.physics.storm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Surface;

/**
 * A storm's course, linear in time between fixes.
 *
 * <p>As in GeoClaw, the velocity at a fix is that of the leg after it, and is interpolated like the rest. After the last
 * fix the storm keeps its strength and its velocity.
 */
public final class Track {
    private final Surface surface;
    private final List<Eye> eyes = new ArrayList<>();
    private final double[] times;

    /** There must be two fixes or more, in order of time. */
    public Track(List<Fix> fixes, Ground ground) {
        surface = ground.surface();
        times = fixes.stream().mapToDouble(Fix::time).toArray();
        Fix from = fixes.get(0);
        for (Fix next : fixes.subList(1, fixes.size())) {
            // Longitudes are made continuous, so that a leg across the date line does not go round the globe.
            double turns = Math.rint((next.x() - from.x() - ground.eastOf(from.x(), next.x())) / 360);
            Fix to = next.movedTo(next.time(), next.x() - 360 * turns, next.y());
            eyes.add(leaving(from, to, ground));
            from = to;
        }
        Eye last = eyes.get(eyes.size() - 1);
        eyes.add(new Eye(from, last.u(), last.v(), last.filling()));
    }

    private static Eye leaving(Fix from, Fix to, Ground ground) {
        double duration = to.time() - from.time();
        double middleY = (from.y() + to.y()) / 2;
        double east = Math.copySign(ground.distance(from.x(), middleY, to.x(), middleY), to.x() - from.x());
        double north = Math.copySign(ground.distance(from.x(), from.y(), from.x(), to.y()), to.y() - from.y());
        return new Eye(
                from, east / duration, north / duration, (to.centralPressure() - from.centralPressure()) / duration);
    }

    /** Before the first fix, the storm waits there. */
    public Eye at(double time) {
        int found = Arrays.binarySearch(times, time);
        int leg = found >= 0 ? found : -found - 2;
        if (leg < 0) {
            return eyes.get(0);
        }
        Eye from = eyes.get(leg);
        Fix a = from.fix();
        double elapsed = time - a.time();
        if (leg == times.length - 1) {
            double x = a.x() + elapsed * from.u() / surface.parallelScale(a.y());
            double y = a.y() + elapsed * from.v() / surface.meridianScale();
            return new Eye(a.movedTo(time, x, y), from.u(), from.v(), from.filling());
        }
        Eye to = eyes.get(leg + 1);
        Fix b = to.fix();
        double share = elapsed / (b.time() - a.time());
        Fix fix = new Fix(
                time,
                between(a.x(), b.x(), share),
                between(a.y(), b.y(), share),
                between(a.maxWind(), b.maxWind(), share),
                between(a.maxWindRadius(), b.maxWindRadius(), share),
                between(a.centralPressure(), b.centralPressure(), share),
                between(a.radius(), b.radius(), share));
        return new Eye(
                fix,
                between(from.u(), to.u(), share),
                between(from.v(), to.v(), share),
                between(from.filling(), to.filling(), share));
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}
