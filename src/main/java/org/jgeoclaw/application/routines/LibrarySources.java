package org.jgeoclaw.application.routines;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What belongs to GeoClaw's own library, by the names of its source files. */
final class LibrarySources {
    /** An application may have its own of these. GeoClaw never calls src1d. */
    private static final Set<String> REPLACEABLE =
            words("qinit setprob bc2amr b4step2 src2 src1d setaux flag2refine2 set_eta_init bc1");

    private static final Set<String> INTERNAL = words("""
            amr_module regions_module adjoint_module adjointsup_module utility_module geoclaw_module topo_module
            qinit_module refinement_module fgout_module fgmax_module model_storm_module data_storm_module storm_module
            gauges_module multilayer_module friction_module bouss_module
            rpn2 rpt2 rpn2_geoclaw rpt2_geoclaw geoclaw_riemann_utils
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
            """);

    private static final Pattern DIRECTORY = Pattern.compile(
            "amrclaw/src/2d|geoclaw/src/2d/shallow(/surge|/multilayer)?|riemann/src|classic/src/1d|geoclaw/src/(2d|1d_classic)/bouss|geoclaw/src/1d_classic/shallow");

    private LibrarySources() {}

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    /** A file's name without its extension, in lower case. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").toLowerCase(Locale.ROOT);
    }

    /** Whether a file, routine or module of this name is the library's, and not one that an application may replace. */
    static boolean isInternal(String name) {
        return INTERNAL.contains(name);
    }

    static boolean isReplaceable(String name) {
        return REPLACEABLE.contains(name);
    }

    /** Whether a path names one of the library's own files in a Clawpack tree, which need not exist. */
    static boolean isStock(Path file, Path claw) {
        Path parent = file.getParent();
        return parent != null
                && parent.startsWith(claw)
                && DIRECTORY
                        .matcher(claw.relativize(parent).toString().replace('\\', '/'))
                        .matches()
                && (isInternal(stem(file)) || isReplaceable(stem(file)));
    }
}
