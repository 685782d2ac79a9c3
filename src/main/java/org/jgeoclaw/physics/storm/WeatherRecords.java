package org.jgeoclaw.physics.storm;

/** The wind and pressure at the nodes of a grid, at a series of times. A record is fetched when it is asked for. */
public interface WeatherRecords {
    /** One record. Each field runs from west to east in rows from south to north, in m/s or Pa. */
    final class Fields {
        public final double[] u;
        public final double[] v;
        public final double[] pressure;

        public Fields(double[] u, double[] v, double[] pressure) {
            this.u = u;
            this.v = v;
            this.pressure = pressure;
        }
    }

    /** The strongest wind, and the lowest and the highest pressure, at any node of any record. */
    record Extremes(double wind, double lowest, double highest) {}

    int count();

    /** In the seconds of the run. The times rise with the index. */
    double time(int index);

    /** Several threads may call this at once. */
    Fields get(int index);

    Extremes extremes();
}
