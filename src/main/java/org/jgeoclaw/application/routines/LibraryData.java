package org.jgeoclaw.application.routines;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.LabelledData;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;

/**
 * Finds a setting in a .data file for a user's routines. GeoClaw's own files need not name their values, so if no line
 * has the name, the setting is found by its position, as the Fortran finds it. The whole file has already been read and
 * checked by then.
 */
final class LibraryData {
    private final DataFile file;
    private final Map<String, Setting> found = new HashMap<>();

    private LibraryData(Path path) {
        file = new DataFile(path);
        switch (String.valueOf(path.getFileName())) {
            case "claw.data" -> readClaw();
            case "amr.data" -> readAmr(new LibraryData(path.resolveSibling("claw.data")));
            case "geoclaw.data" -> readGeoclaw();
            case "refinement.data" -> readRefinement();
            case "qinit.data" -> readQinit();
            case "regions.data" -> take("num_regions");
            case "grid.data" -> readGrid();
            default -> {}
        }
    }

    static boolean has(Path path, String name) {
        return LabelledData.has(path, name) || new LibraryData(path).found.containsKey(name);
    }

    /** The numbers of a setting, where T is 1, F is 0, and None is no number at all. */
    static List<Double> numbers(Path path, String name) {
        Setting setting = LabelledData.has(path, name) ? null : new LibraryData(path).found.get(name);
        if (setting == null) {
            return LabelledData.numbers(path, name);
        }
        List<Double> numbers = new ArrayList<>();
        if (setting.words().size() == 1 && setting.isFlag(0)) {
            numbers.add(setting.flag() ? 1.0 : 0.0);
        }
        // Any words after the numbers are a remark.
        for (int n = 0;
                n < setting.words().size() && Numbers.isNumber(setting.words().get(n));
                n++) {
            numbers.add(setting.bound(n));
        }
        return numbers;
    }

    /** Takes settings of one value each, and returns the last. */
    private Setting take(String... names) {
        for (String name : names) {
            take(1, name);
        }
        return get(names[names.length - 1]);
    }

    private void take(int count, String... names) {
        for (String name : names) {
            found.put(name, file.nextAtLeast(name, count));
        }
    }

    private Setting get(String name) {
        return Objects.requireNonNull(found.get(name));
    }

    private void takeIfPresent(String name) {
        file.nextIfPresent(name).ifPresent(setting -> found.put(name, setting));
    }

    private void readClaw() {
        int dimensions = take("num_dim").integer();
        take(dimensions, "lower", "upper", "num_cells");
        switch (take("num_eqn", "num_waves", "num_aux", "t0", "output_style").integer()) {
            case 1 -> take("num_output_times", "tfinal", "output_t0");
            case 2 -> take(take("num_output_times").integer(), "output_times");
            default -> take("output_step_interval", "total_steps", "output_t0");
        }
        take("output_format");
        take(get("num_eqn").integer(), "iout_q");
        take(get("num_aux").integer(), "iout_aux");
        take(
                "output_aux_onlyonce",
                "dt_initial",
                "dt_max",
                "cfl_max",
                "cfl_desired",
                "steps_max",
                "dt_variable",
                "order");
        if (dimensions == 2) {
            take("transverse_waves", "dimensional_split");
        }
        take("verbosity", "source_split", "capa_index", "use_fwaves");
        take(get("num_waves").integer(), "limiter");
        take("num_ghost");
        take(dimensions, "bc_lower", "bc_upper");
    }

    private void readAmr(LibraryData claw) {
        takeIfPresent("memsize");
        take(
                take("max1d", "amr_levels_max").integer() - 1,
                "refinement_ratios_x",
                "refinement_ratios_y",
                "refinement_ratios_t");
        take(claw.get("num_aux").integer(), "aux_type");
        take("flag_richardson", "flag_richardson_tol", "flag2refine", "flag2refine_tol");
        take("regrid_interval", "regrid_buffer_width", "clustering_cutoff");
    }

    private void readGeoclaw() {
        take("gravity");
        found.put("rho", file.nextList("rho"));
        int system = take("rho_air", "ambient_pressure", "earth_radius", "coordinate_system")
                .integer();
        takeIfPresent("sphere_source");
        if (take("sea_level", "coriolis_forcing").flag() && system == 1) {
            take("theta_0");
        }
        if (take("friction_forcing").flag()) {
            int bands = take("num_manning").integer();
            take(bands, "manning_coefficient");
            if (bands > 1 || file.nextIsNamed("manning_break")) {
                take(bands - 1, "manning_break");
            }
            take("friction_depth");
        }
        take("dry_tolerance");
        takeIfPresent("speed_limit");
    }

    private void readRefinement() {
        take("wave_tolerance");
        found.put("speed_tolerance", file.nextList("speed_tolerance"));
        if (file.nextIsNamed("deep_depth")) {
            take("deep_depth", "max_level_deep");
        }
        take("variable_dt_refinement_ratios");
    }

    private void readQinit() {
        if (take("qinit_type").integer() != 0) {
            file.next("qinit file");
            // Release 5.7 has the file's two levels of refinement here.
            if (file.peek().filter(line -> !line.isFlag(0)).isPresent()) {
                take(2, "qinit levels");
            }
        }
        take("variable_eta_init", "num_force_dry");
    }

    private void readGrid() {
        if (take("grid_type").integer() == 2) {
            file.next("fname_celledges");
        }
        take("monitor_fgmax", "monitor_runup", "monitor_total_zeta");
    }
}
