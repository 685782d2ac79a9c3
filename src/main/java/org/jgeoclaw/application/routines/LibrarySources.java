package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;

/** What belongs to GeoClaw's own library, by the names that its source files have had since release 5.0. */
public final class LibrarySources {
    /** The one module that an application may replace, and only if it has two layers. */
    static final String QINIT_MODULE = "qinit_module";

    /** The routines that an application may replace. GeoClaw never calls src1d. */
    private static final Set<String> REPLACEABLE =
            words("qinit setprob bc2amr b4step2 src2 src1d setaux flag2refine2 set_eta_init bc1");

    private static final Set<String> INTERNAL = words("""
            amr_module regions_module adjoint_module adjointsup_module utility_module geoclaw_module topo_module
            qinit_module refinement_module fgout_module fgmax_module model_storm_module data_storm_module storm_module
            gauges_module multilayer_module friction_module bouss_module
            rpn2 rpt2 rpn2_geoclaw rpt2_geoclaw geoclaw_riemann_utils rpn2_layered_shallow_water rpt2_layered_shallow_water
            addflags advanc amr2 auxcoarsen basecheck basic bilinearintegral birect bound bufnst2 cellave
            cellgridintegrate cellgridintegrate2 check check4nans cleanup coarsegridflagset coarsen colate2 conck
            copysol cstore domain domcopy domgrid domprep domshrink domup drivesort errest errf1 estdt fdisc
            fgmax_finalize fgmax_frompatch fgmax_interp fgmax_read fgmax_values filpatch filrecur filval findcut
            fixcapaq flagcheck flagger flagregions2 flglvl2 flux2 flux2fw fluxad fluxsv fss getmaxspeed gfixup ginit
            grdfit2 griddomcopy griddomshrink griddomup icall igetsp init_alloc init_bndrylist init_iflags init_nodes
            inlinelimiter intcopy intfil moment nestck2 nodget opendatafile outmsh outtre outval outvar prefilp preicall
            preintcopy prepbigstep prepc prepf prepregstep projec2 putnod putsp qad quick_sort1 quick_sort_reals reclam
            regrid resize_alloc resize_bndrylist resize_nodes restrt restrt_alloc restrt_nodes saveqc setdomflags
            setflags setgrd setindices setphysbndryflags setuse shiftset2 signs smartbis step2 stepgrid stst1 tick
            topo_update topointegral trimbd upbnd update valout zeroin
            claw_module grid_module claw1 claw1ez rp1 rp1_geoclaw out1 b4step1 src1 step1 copyq1 lapack_tridiag
            met_forcing_module parametric_met_forcing_module gridded_met_forcing_module
            buildsparsematrixmscoo buildsparsematrixsgncoo buildsparsematrixsgncrs compressout
            implicit_update_bouss_2calls petsc_driver prepbuildsparsematrixsgncoo prepbuildsparsematrixsgncrs
            resetboussstuff setboussflag setmatrixindex
            """);

    /** Parts of earlier releases. An application cannot have its own, and excluding one changes nothing. */
    private static final Set<String> RETIRED = words("""
            allowflag constant_storm_module dtopo_module dumpgauge fgmax_interpolate fgmax_interpolate0
            fixedgrids_module flagregions holland_storm_module movetopo spest2 stommel_storm_module
            """);

    /**
     * Further files of the library that Makefiles have listed. An application may have its own file with one of these
     * names, since the solver does not depend on any of them.
     */
    private static final Set<String> OTHERS = words("""
            buildsparsematrixsgncoo_blocks check_hdf flag2refine flux2_dimsplit limiter lookatgrid matvec pardiso_driver
            philim physbd readqinit resize_alloc_static restrt_hdf setgauges setphysbndry simplebound step2x step2y
            stepgrid_dimsplit testsoln umfpack_support
            """);

    /** The normal and the transverse Riemann solver by which a Makefile asks for the adjoint equations. */
    public static final List<String> ADJOINT_SOLVERS =
            List.of("rpn2_geoclaw_adjoint_qwave", "rpt2_geoclaw_adjoint_qwave");

    private static final Pattern IN_TREE = Pattern.compile("(?s).*/((?:amrclaw/src/2d|riemann/src|classic/src/1d"
            + "|geoclaw/src/(?:2d/shallow(?:/surge|/multilayer)?|2d/bouss|1d_classic/(?:shallow|bouss)))/[^/]+)");

    private LibrarySources() {}

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    /** A file's name without its extension, in lower case. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").toLowerCase(Locale.ROOT);
    }

    /** Whether a file, routine or module of this name is the library's, and not one that an application may replace. */
    static boolean isInternal(String name) {
        return INTERNAL.contains(name) || RETIRED.contains(name);
    }

    static boolean isReplaceable(String name) {
        return REPLACEABLE.contains(name);
    }

    /**
     * Whether a path is that of a library file, from any release, in a Clawpack tree. Neither the file nor the tree
     * needs to exist.
     */
    public static boolean isStock(Path file, Path claw) {
        Matcher tail = IN_TREE.matcher(file.toString().replace('\\', '/'));
        String stem = stem(file);
        if (!tail.matches()
                || !(isInternal(stem)
                        || isReplaceable(stem)
                        || OTHERS.contains(stem)
                        || ADJOINT_SOLVERS.contains(stem))) {
            return false;
        }
        try {
            // The tree may be reached through symbolic links.
            return Files.isSameFile(file, claw.resolve(tail.group(1)));
        } catch (IOException e) {
            return false;
        }
    }

    /** Refuses an application's file whose name is that of a part of the library that cannot be replaced. */
    public static void refuseReplacement(Path file) {
        if (isInternal(stem(file)) && !stem(file).equals(QINIT_MODULE)) { // whose text decides
            throw new InputException(file, FortranCode.replaces(stem(file)));
        }
        if (stem(file).matches("rp[nt]2.*")) {
            throw new InputException(file, FortranCode.replaces("the Riemann solver"));
        }
    }

    /** Refuses a Makefile that excludes a part of the library that cannot be replaced. */
    public static void refuseExclusion(Path makefile, Path excluded) {
        if (INTERNAL.contains(stem(excluded)) && !stem(excluded).equals(QINIT_MODULE)) {
            throw new InputException(
                    makefile,
                    "by excluding " + excluded.getFileName() + ", it " + FortranCode.replaces(stem(excluded)));
        }
    }
}
