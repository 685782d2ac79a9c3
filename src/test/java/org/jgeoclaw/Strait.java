package org.jgeoclaw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jgeoclaw.cli.Invocation;

/** An application that runs in no time: a flat channel 4 km long and 10 m deep, in 40 by 4 cells, for 100 s. */
public final class Strait {
    public final Example data;
    public final Path output;

    public Strait(Path directory) throws IOException {
        data = new Example(directory);
        output = directory.resolve("_output");
        claw("lower", "0 0").claw("upper", "4000 400").claw("num_cells", "40 4").claw("capa_index", "0");
        claw("tfinal", "100").claw("bc_lower", "1 3").claw("bc_upper", "3 3");
        data.set("geoclaw.data", "coordinate_system", "1").set("geoclaw.data", "sphere_source", "0");
        data.set("amr.data", "amr_levels_max", "1").replace("amr.data", "'capacity' 'yleft'", "'center' 'center'");
        data.replace("topo.data", "etopo5_chile", "floor");
        write("regions.data", "0").write("dtopo.data", "0|0.2").write("gauges.data", "0");
        floor(x -> -10);
    }

    public Strait claw(String name, Object value) throws IOException {
        data.set("claw.data", name, value.toString());
        return this;
    }

    /** Writes a file whose lines are parted by bars. */
    public Strait write(String file, String lines) throws IOException {
        data.write(file, lines.replace('|', '\n') + "\n");
        return this;
    }

    /** The values of a function at the cells' edges, for the northern side and again for the southern one. */
    public static String rows(DoubleUnaryOperator function) {
        StringBuilder row = new StringBuilder("|");
        for (int x = 0; x <= 4000; x += 100) {
            row.append(function.applyAsDouble(x)).append(' ');
        }
        return row.toString().repeat(2);
    }

    public Strait floor(DoubleUnaryOperator height) throws IOException {
        return write("floor.tt3", "41 mx|2 my|0 xlower|0 ylower|100 400 cellsize|-9999 nodata_value" + rows(height));
    }

    /** Moves the floor in the first second. */
    public Strait quake(DoubleUnaryOperator lift) throws IOException {
        write("lift.dtt3", "41 mx|2 my|2 mt|0 xlower|0 ylower|0 t0|100 dx|400 dy|1 dt" + rows(x -> 0) + rows(lift));
        return write("dtopo.data", "1|'lift.dtt3'|3|0.2");
    }

    /** Adds a ridge of water at x = 1000 m to the initial state. */
    public Strait ridge(double height) throws IOException {
        List<String> points = new ArrayList<>();
        for (int n = 0; n < 82; n++) {
            int x = 100 * (n % 41);
            points.add(x + " " + (n < 41 ? 400 : 0) + " " + height * Math.exp(-Math.pow((x - 1000) / 300.0, 2)));
        }
        return write("ridge.xyz", String.join("|", points)).write("qinit.data", "1|'ridge.xyz'|F|0");
    }

    /** Makes it an application of one dimension, with a gauge at x = 1250 m and all three monitors. */
    public Strait toLine(String floor) throws IOException {
        claw("num_dim", 1).claw("lower", 0).claw("upper", 4000).claw("num_cells", 40);
        claw("num_eqn", 2).claw("num_waves", 2).claw("num_aux", 2).claw("capa_index", 2);
        claw("bc_lower", 1).claw("bc_upper", 3);
        String claw = Files.readString(data.directory().resolve("claw.data"));
        data.write("claw.data", claw.replaceAll("(?m)^.*=: (transverse_waves|dimensional_split)\n", ""));
        write("floor.txt", floor).write("topo.data", "99999|0|1|F|'floor.txt'|1");
        return write("grid.data", "0|T|T|T").write("gauges.data", "1|1 1250 -1e19 1e19|1|e15.7|0|1|T T|F F");
    }

    public Invocation run(Object... options) {
        Stream<Object> command = Stream.of("run", data.directory(), "--kernels", "scalar", "--threads", "1");
        return Invocation.of(Stream.concat(command, Stream.of(options)).toArray());
    }

    /** The words in one column of a file of the output. A negative column counts from the end. */
    public List<String> words(String file, int column) throws IOException {
        return Files.readAllLines(output.resolve(file)).stream()
                .filter(line -> line.matches(" *[-\\d].*"))
                .map(line -> line.strip().split("[ ,]+", -1))
                .map(words -> words[Math.floorMod(column, words.length)])
                .toList();
    }

    public double[] column(String file, int column) throws IOException {
        return words(file, column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** The names of the output's files that match, in order. */
    public List<String> files(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(output)) {
            return files.map(file -> output.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** The times of the frames of a stem, such as fort. */
    public List<Double> frameTimes(String stem) throws IOException {
        List<Double> times = new ArrayList<>();
        for (String file : files(stem + "\\.t\\d+")) {
            times.add(column(file, 0)[0]);
        }
        return times;
    }
}
