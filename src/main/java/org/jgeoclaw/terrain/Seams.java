package org.jgeoclaw.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;

/**
 * Makes the narrow rasters that cover what lies between tiles and around them.
 *
 * <p>A raster ends at its outermost points, which are the centres of pixels. Two tiles whose pixels meet therefore leave
 * a strip between them, and four leave a square at their corner. Tiles that were cut from one raster, together with
 * these pieces, are that raster again.
 */
public final class Seams {
    /** How far a rim reaches, in spacings. It is a little more than half, since coordinates are rounded. */
    private static final double RIM = 0.6;

    private final List<Tile> tiles = new ArrayList<>();

    /**
     * A raster that joins two tiles, or that is part of one tile's rim.
     *
     * @param first the rank of the tile that is preferred
     * @param second the rank of the other, which for a rim is the same
     * @param inPixels whether it lies in pixels that the tiles declare, and not only between their points
     */
    public record Piece(Raster raster, int first, int second, boolean inPixels) {}

    /**
     * Finds which of the rasters touch each other.
     *
     * @param ranked the rasters, in order of preference
     * @param hasPixels tells, given a raster's rank, whether its file declares that its points are the centres of
     *     pixels
     * @param wraps whether x is a longitude
     */
    public Seams(List<Raster> ranked, IntPredicate hasPixels, boolean wraps) {
        for (int rank = 0; rank < ranked.size(); rank++) {
            Raster raster = ranked.get(rank);
            tiles.add(new Tile(raster, rank, hasPixels.test(rank)));
            for (double turn : wraps ? List.of(-Longitudes.TURN, Longitudes.TURN) : List.<Double>of()) {
                tiles.add(new Tile(raster.shift(turn, 0), rank, hasPixels.test(rank)));
            }
        }
        for (Tile tile : tiles) {
            for (Tile next : tiles) {
                tile.meet(next, Axis.X);
                tile.meet(next, Axis.Y);
            }
        }
    }

    /** Returns the pieces between tiles that meet an area. Some of them may overlap. */
    public List<Piece> joints(Rectangle area) {
        List<Piece> pieces = new ArrayList<>();
        for (Tile tile : tiles) {
            for (Tile.Contact contact : tile.contacts) {
                Tile next = contact.other();
                for (Lattice lattice :
                        contact.direction() > 0 ? joint(tile, next, contact.axis()) : List.<Lattice>of()) {
                    if (lattice.bounds().intersects(area)) {
                        pieces.add(new Piece(
                                Raster.sample(
                                        lattice,
                                        (x, y) -> holder(tile, next, x, y).at(x, y)),
                                Math.min(tile.rank, next.rank),
                                Math.max(tile.rank, next.rank),
                                tile.hasPixels && next.hasPixels));
                    }
                }
            }
        }
        return pieces;
    }

    /** The tile whose pixels hold a point of a joint. At a corner it may be a neighbour of the two that are joined. */
    private static Tile holder(Tile tile, Tile next, double x, double y) {
        Tile holder = tile.distance(x, y) <= next.distance(x, y) ? tile : next;
        for (Tile side : List.of(tile, next)) {
            for (Tile.Contact contact : side.contacts) {
                holder = holder.distance(x, y) > 0 && contact.other().distance(x, y) < holder.distance(x, y)
                        ? contact.other()
                        : holder;
            }
        }
        return holder;
    }

    /**
     * The lattices that join two tiles: a strip with the finer tile's points along it, and a corner piece at each end
     * where a further tile follows.
     */
    private static List<Lattice> joint(Tile tile, Tile next, Axis axis) {
        Axis along = axis.other();
        Tile fine = tile.spacing(along) <= next.spacing(along) ? tile : next;
        Tile coarse = fine == tile ? next : tile;
        double step = fine.spacing(along);
        double origin = fine.last(along, -1);
        int first = (int) Math.max(0, Math.ceil((coarse.edge(along, -1) - origin) / step));
        int last = (int) Math.min(
                Math.rint((fine.last(along, 1) - origin) / step), Math.floor((coarse.edge(along, 1) - origin) / step));
        double from = tile.last(axis, 1);
        double to = next.last(axis, -1);
        double start = first == 0 ? origin : origin + first * step;
        double end = origin + last * step;
        end = Math.abs(end - fine.last(along, 1)) < step / 2 ? fine.last(along, 1) : end;
        List<Lattice> lattices = new ArrayList<>();
        if (last > first) {
            lattices.add(strip(axis, from, to, start, end, last - first + 1));
        }
        for (int direction = -1; direction <= 1; direction += 2) {
            double tip = direction < 0 ? start : end;
            double shared = direction
                    * Math.min(direction * tile.edge(along, direction), direction * next.edge(along, direction));
            double reach = tip;
            for (Tile side : List.of(tile, next)) {
                Tile beyond = side.neighbour(along, direction, side == tile ? from : to);
                if (beyond != null && Math.abs(side.edge(along, direction) - shared) < step / 2) {
                    reach = direction * Math.max(direction * reach, direction * beyond.last(along, -direction));
                }
            }
            if (reach != tip) {
                lattices.add(strip(axis, from, to, tip, reach, 2));
            }
        }
        return lattices;
    }

    /** Returns the pieces that cover the outer halves of the outermost pixels, where they meet an area. */
    public List<Piece> rims(Rectangle area) {
        List<Piece> pieces = new ArrayList<>();
        for (Tile tile : tiles) {
            for (Lattice lattice : tile.hasPixels ? rim(tile) : List.<Lattice>of()) {
                if (lattice.bounds().intersects(area)) {
                    pieces.add(new Piece(Raster.sample(lattice, tile::at), tile.rank, tile.rank, true));
                }
            }
        }
        return pieces;
    }

    /** The lattices of a tile's rim, which are its four sides and four corners. */
    private static List<Lattice> rim(Tile tile) {
        Lattice points = tile.raster.lattice();
        Rectangle bounds = points.bounds();
        List<Lattice> lattices = new ArrayList<>();
        for (int direction = -1; direction <= 1; direction += 2) {
            double x = tile.last(Axis.X, direction);
            double y = tile.last(Axis.Y, direction);
            double outerX = x + direction * RIM * points.dx();
            double height = RIM * points.dy();
            lattices.add(strip(Axis.X, x, outerX, bounds.south(), bounds.north(), points.rows()));
            lattices.add(strip(Axis.Y, y, y + direction * height, bounds.west(), bounds.east(), points.columns()));
            lattices.add(strip(Axis.X, x, outerX, bounds.south(), bounds.south() - height, 2));
            lattices.add(strip(Axis.X, x, outerX, bounds.north(), bounds.north() + height, 2));
        }
        return lattices;
    }

    /** A lattice with two points along {@code axis}, and {@code count} points along the other axis. */
    private static Lattice strip(Axis axis, double from, double to, double start, double end, int count) {
        Rectangle upright =
                new Rectangle(Math.min(from, to), Math.max(from, to), Math.min(start, end), Math.max(start, end));
        return axis == Axis.X
                ? Lattice.spanning(upright, 2, count)
                : Lattice.spanning(
                        new Rectangle(
                                /* west= */ upright.south(),
                                /* east= */ upright.north(),
                                /* south= */ upright.west(),
                                /* north= */ upright.east()),
                        count,
                        2);
    }
}
