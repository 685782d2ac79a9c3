package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.physics.adjoint.AdjointEquations;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.hsgn.Hsgn;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.physics.mbhsgn.Mbhsgn;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The model that an application is written for: SWE, or what bouss.data and bouss_flagregions.data say.
 *
 * @param fields what the application's q array holds
 * @param auxiliaries what the application's aux array holds
 * @param landings times at which a step must end
 */
record ModelData(Model model, List<Field> fields, List<Auxiliary> auxiliaries, List<Double> landings) {
    private static final Auxiliary FREE = new Auxiliary(Auxiliary.Kind.OWN, 0);

    /** Numbers the aux fields that are left to the application. */
    ModelData {
        auxiliaries = new ArrayList<>(auxiliaries);
        for (int n = 0, own = 0; n < auxiliaries.size(); n++) {
            if (auxiliaries.get(n).equals(FREE)) {
                auxiliaries.set(n, new Auxiliary(Auxiliary.Kind.OWN, own++));
            }
        }
    }

    private ModelData(Model model, List<Auxiliary> auxiliaries, List<Double> landings) {
        this(model, model.fields(), auxiliaries, landings);
    }

    static ModelData read(
            Path directory,
            ClawData claw,
            GeoclawData geoclaw,
            int levels,
            RegionData regions,
            @Nullable LayerData layers,
            List<String> warnings) {
        List<Auxiliary> auxiliaries = new ArrayList<>(Collections.nCopies(claw.auxiliaries.integer(), FREE));
        auxiliaries.set(0, Auxiliary.BOTTOM);
        if (claw.capacity.integer() > 0) {
            auxiliaries.set(claw.capacity.integer() - 1, Auxiliary.CAPACITY);
        }
        if (geoclaw.surface() instanceof Surface.Sphere) {
            auxiliaries.set(2, Auxiliary.LATITUDE);
        }
        if (layers != null) {
            Setting index = layers.index();
            int first = index.integer() - 1;
            index.require(
                    first >= 1
                            && first < auxiliaries.size() - 1
                            && auxiliaries.subList(first, first + 2).equals(List.of(FREE, FREE)),
                    "be the first of two aux fields that hold nothing else, counted from 1 to num_aux = "
                            + auxiliaries.size());
            auxiliaries.set(first, new Auxiliary(Auxiliary.Kind.MEDIUM, TwoLayers.UPPER_REST_DEPTH));
            auxiliaries.set(first + 1, new Auxiliary(Auxiliary.Kind.MEDIUM, TwoLayers.LOWER_REST_DEPTH));
            return new ModelData(layers.model(), auxiliaries, List.of());
        }
        Path path = directory.resolve("bouss.data");
        if (!Files.exists(path)) {
            int own = claw.equations.integer(3, Slots.MAX_FIELDS) - 3;
            if (own > 0) {
                warnings.add(claw.equations.warning("gives fields beyond h, hu and hv. There is no bouss.data, so as in"
                        + " GeoClaw they stay where they are, and only the application's own routines change them"));
            }
            return new ModelData(ShallowWater.withOwnFields(geoclaw.water(), own), auxiliaries, List.of());
        }

        DataFile file = new DataFile(path);
        Setting equations = file.next("bouss_equations");
        int code = equations.integer(-3, 2);
        if (code > 0 || (code == 0 && file.has("bouss_min_depth"))) {
            return readStock(file, code, claw, geoclaw, auxiliaries);
        }
        if (code == -3) {
            throw equations.unsupported("the Duran-Richard model");
        }
        if (code == 0 && claw.equations.integer() == 3) {
            return new ModelData(new ShallowWater(geoclaw.water()), auxiliaries, List.of());
        }
        int fields = (code == -2 ? Hsgn.FIELDS : Mbhsgn.FIELDS).size();
        claw.equations.require(
                claw.equations.integer() == fields,
                "be " + fields + ", since bouss.data has bouss_equations = " + code);
        claw.sourceSplit.require(
                code == 0 || claw.sourceSplit.integer() != 0, "not be 0: dispersion comes from the source step");

        List<Double> landings = readScope(file, levels, claw.schedule, warnings);
        double alpha = readAlpha(file);
        double gamma = file.next("bouss_EDC_gamma").positive();
        place(file.next("bouss_csq_index"), Auxiliary.RELAXATION_SPEED_SQUARED, auxiliaries);
        place(file.next("bouss_decay_rate_index"), Auxiliary.DISPERSIVE_WEIGHT, auxiliaries);
        Dispersion dispersion = readTransition(file, alpha, directory, regions);
        if (code == 0) {
            dispersion = Dispersion.deeperThan(Double.POSITIVE_INFINITY, alpha);
        }
        Model model =
                code == -2 ? new Hsgn(geoclaw.water(), dispersion) : new Mbhsgn(geoclaw.water(), dispersion, gamma);
        return new ModelData(model, auxiliaries, landings);
    }

    /** Returns the model of the same application as a backward run, which its Makefile's Riemann solvers ask for. */
    ModelData backward(Path directory, ClawData claw, boolean mapped, List<String> warnings) {
        String reason = ", since the Makefile lists the adjoint Riemann solvers";
        claw.waves.require(claw.waves.integer() == 2, "be 2" + reason);
        claw.equations.require(claw.equations.integer() == 3, "be 3" + reason);
        if (!(model instanceof ShallowWater)) {
            throw new InputException(directory, "this run can be neither dispersive nor of several layers" + reason);
        }
        if (mapped) {
            throw new InputException(directory, "this run cannot be on a mapped grid" + reason);
        }
        SurgeData.in(directory).flatMap(SurgeData::request).ifPresent(request -> {
            throw request.fault("asks for a storm, which this run cannot have" + reason);
        });
        if (model.water().seaLevel() != 0) {
            warnings.add("geoclaw.data: sea_level is not 0, but as in GeoClaw a backward run measures depths and its"
                    + " surface from 0, so adjoint flagging will take its still water for a wave");
        }
        if (claw.encoding == OutputPlan.Encoding.ASCII) {
            warnings.add(claw.outputFormat.warning("is ascii, but adjoint flagging reads only binary frames"));
        }
        return new ModelData(new AdjointEquations(model.water(), claw.scheme.secondOrder()), auxiliaries, landings);
    }

    static double readAlpha(DataFile file) {
        if (file.nextIsNamed("bouss_EDC_c_sq")) {
            throw file.next("bouss_EDC_c_sq")
                    .fault(
                            "has meant both c^2 and alpha; give alpha, where c^2 = alpha^2 g H, and name the line bouss_EDC_alpha");
        }
        return file.next("bouss_EDC_alpha").positive();
    }

    /**
     * Reads bouss.data in the layout of released GeoClaw. Its two extra fields belong to the implicit solver, and are
     * zero with any other model.
     */
    private static ModelData readStock(
            DataFile file, int code, ClawData claw, GeoclawData geoclaw, List<Auxiliary> auxiliaries) {
        ShallowWater hydrostatic = new ShallowWater(geoclaw.water());
        List<Field> fields = ImplicitModel.FIELDS.subList(0, claw.equations.integer(3, 5));
        int coarsest = file.next("bouss_min_level").integer();
        int finest = file.next("bouss_max_level").integer();
        double shallow = file.next("bouss_min_depth").real();
        file.next("bouss_solver"); // one solver serves for all three
        double start = file.next("bouss_tstart").bound(0);
        Model model = code == 0
                ? hydrostatic
                : new ImplicitModel(
                        hydrostatic,
                        new Boussinesq(
                                code == 1 ? Boussinesq.Kind.MADSEN_SORENSEN : Boussinesq.Kind.SERRE_GREEN_NAGHDI,
                                shallow,
                                Boussinesq.PLANE_ALPHA,
                                new Boussinesq.Scope(coarsest, finest, start, true)));
        return new ModelData(model, fields, auxiliaries, List.of());
    }

    /**
     * Reads which levels and times should be dispersive, and returns the times at which a step must end. The authors'
     * code reads these settings, but then makes every level and time dispersive.
     */
    private static List<Double> readScope(DataFile file, int levels, Schedule schedule, List<String> warnings) {
        Setting coarsest = file.next("bouss_min_level");
        Setting finest = file.next("bouss_max_level");
        if (coarsest.integer() > 1 || finest.integer() < levels) {
            warnings.add(
                    (coarsest.integer() > 1 ? coarsest : finest).warning("has no effect: every level is dispersive"));
        }
        file.next("bouss_solver"); // these models solve no linear system
        List<Double> landings = new ArrayList<>();
        for (String name : List.of("bouss_tstart", "bouss_tfinal")) {
            Setting time = file.next(name);
            if (schedule.start() < time.bound(0) && time.bound(0) < Math.min(schedule.end(), 1e9)) {
                warnings.add(time.warning("only makes a step end then: the model is dispersive throughout"));
                landings.add(time.real());
            }
        }
        return landings;
    }

    private static void place(Setting index, Auxiliary auxiliary, List<Auxiliary> auxiliaries) {
        int position = index.integer(1, auxiliaries.size()) - 1;
        index.require(auxiliaries.get(position).equals(FREE), "be an aux field that holds nothing else");
        auxiliaries.set(position, auxiliary);
    }

    private static Dispersion readTransition(DataFile file, double alpha, Path directory, RegionData regions) {
        Setting kind = file.next("bouss_transition_type");
        if (kind.integer(0, 1) == 1) {
            throw kind.unsupported("a transition by distance");
        }
        Dispersion.Ramp ramp = file.next("bouss_transition_type_fun").choice(0, 1, List.of(Dispersion.Ramp.values()));
        double shallow = file.next("bouss_trans_low").real();
        Setting deep = file.next("bouss_trans_up");
        deep.require(deep.real() >= shallow, "not be less than bouss_trans_low");
        List<RuledRectangle> shapes = regions.readShapes(directory.resolve("bouss_flagregions.data"));
        return new Dispersion(alpha, shallow, deep.real(), ramp, shapes);
    }
}
