package org.jgeoclaw.io.raster.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.text.Numbers;

/** Reads the well-known text of a reference system, in version 1, version 2 or Esri's dialect. */
public final class Wkt {
    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+[\\[(]|([])])|([^\\s,\"\\[\\]()]++)");
    private static final int DEEPEST = 20;

    private static final String PROJECTED = "PROJCS|PROJ(ECTED)?CRS|LOCAL_CS|ENG(INEERING)?CRS";
    private static final String GEOGRAPHIC = "GEOGCS|GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS";
    private static final String VERTICAL = "VERT_?CS|VERT(ICAL)?CRS";

    /** A keyword with what is in its brackets. */
    private record Node(String keyword, List<String> values, List<Node> children) {
        Node(String keyword) {
            this(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        }

        Stream<Node> children(String keywords) {
            return children.stream().filter(child -> child.keyword.matches(keywords));
        }

        /**
         * Finds the first node with one of some keywords, at any depth. TARGETCRS is skipped, since it is the system
         * that a transformation leads to, not the file's own.
         */
        Optional<Node> find(String keywords) {
            return keyword.matches(keywords)
                    ? Optional.of(this)
                    : children.stream()
                            .filter(child -> !child.keyword.equals("TARGETCRS"))
                            .flatMap(child -> child.find(keywords).stream())
                            .findFirst();
        }

        String text(int index) {
            return index < values.size() ? values.get(index).toLowerCase(Locale.ROOT) : "";
        }

        double number() {
            return Numbers.parse(text(1)).orElse(Double.NaN);
        }

        /** Finds a system's unit, which may be given for the whole system or for each axis. */
        Optional<Node> unit() {
            return Stream.concat(Stream.of(this), children("AXIS"))
                    .flatMap(node -> node.children("(LENGTH|ANGLE)?UNIT"))
                    .filter(unit -> unit.number() > 0 && Double.isFinite(unit.number()))
                    .findFirst();
        }

        Optional<Unit> length() {
            return unit().map(unit -> new Unit(unit.text(0), unit.number()));
        }
    }

    private Wkt() {}

    /** Parses the text. Whatever it does not say, or says in a way that cannot be understood, is left unknown. */
    public static ReferenceSystem read(String text) {
        Node root = parse(text);
        Optional<Node> projected = root.find(PROJECTED);
        Optional<Node> vertical = root.find(VERTICAL);
        return new ReferenceSystem(
                projected
                        .map(system -> Coordinates.ofProjection(system.text(0)))
                        .or(() -> root.find(GEOGRAPHIC).map(Wkt::angles))
                        .orElse(Coordinates.UNKNOWN),
                projected.flatMap(Node::length),
                vertical.flatMap(Node::length),
                vertical.filter(Wkt::pointsDown).isPresent());
    }

    private static Coordinates angles(Node system) {
        boolean otherUnit = system.unit()
                .filter(unit -> Math.abs(Math.toDegrees(unit.number()) - 1) > 1e-6)
                .isPresent();
        boolean otherMeridian = system.children("PRIMEM(ERIDIAN)?").anyMatch(node -> Math.abs(node.number()) > 0);
        boolean rotated = system.find("DERIVINGCONVERSION").isPresent();
        return otherUnit || otherMeridian || rotated ? Coordinates.OTHER_ANGLES : Coordinates.DEGREES;
    }

    private static boolean pointsDown(Node system) {
        return system.children("AXIS").anyMatch(axis -> axis.text(1).equals("down"))
                || system.children("PARAMETER").anyMatch(node -> node.text(0).equals("direction") && node.number() < 0);
    }

    private static Node parse(String text) {
        Node root = new Node("");
        Deque<Node> open = new ArrayDeque<>(List.of(root));
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
            if (token.group(2) != null) {
                Node child = new Node(token.group(2));
                open.getFirst().children.add(child);
                open.push(child);
            } else if (token.group(3) == null) {
                open.getFirst().values.add(token.group(token.group(1) == null ? 4 : 1));
            } else if (open.size() > 1) {
                open.pop();
            }
        }
        return root;
    }
}
