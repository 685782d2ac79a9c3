package org.jgeoclaw.grid;

/** What the coordinates are drawn on. Lengths and areas are given per unit of the coordinates. */
public sealed interface Surface permits Surface.Plane, Surface.Sphere, MappedPlane {
    /** Metres per unit of y. */
    double meridianScale();

    /** Metres per unit of x along the line at {@code y}. */
    double parallelScale(double y);

    /** Square metres per unit of x times y, averaged between two values of y: the capacity of a cell. */
    double areaScale(double south, double north);

    /** The y of the centroid of a band between two values of y. A function linear in y has its mean value there. */
    double centroid(double south, double north);

    /** Cartesian coordinates in metres. */
    record Plane() implements Surface {
        @Override
        public double meridianScale() {
            return 1;
        }

        @Override
        public double parallelScale(double y) {
            return 1;
        }

        @Override
        public double areaScale(double south, double north) {
            return 1;
        }

        @Override
        public double centroid(double south, double north) {
            return (south + north) / 2;
        }
    }

    /** Longitude and latitude in degrees. */
    record Sphere(double radius) implements Surface {
        @Override
        public double meridianScale() {
            return Math.toRadians(radius);
        }

        @Override
        public double parallelScale(double y) {
            return meridianScale() * Math.cos(Math.toRadians(y));
        }

        @Override
        public double areaScale(double south, double north) {
            // The mean of cos over a band of half-width a is its middle value times sin(a) / a.
            double a = Math.toRadians(north - south) / 2;
            return meridianScale() * parallelScale((south + north) / 2) * (a == 0 ? 1 : Math.sin(a) / a);
        }

        @Override
        public double centroid(double south, double north) {
            double middle = (south + north) / 2;
            double a = Math.toRadians(north - south) / 2;
            // 1 - a cot(a), by its series where the difference would cancel.
            double moment = a < 1e-2 ? a * a / 3 * (1 + a * a / 15 * (1 + a * a * 2 / 21)) : 1 - a / Math.tan(a);
            return middle - Math.toDegrees(Math.tan(Math.toRadians(middle)) * moment);
        }
    }
}
