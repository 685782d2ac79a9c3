package org.jgeoclaw.application.make;

import java.util.List;
import java.util.Map;

/** Works out how make would understand a Makefile, without running any of its recipes. */
interface MakeReader {
    /**
     * What is known once the Makefile has been read.
     *
     * @param remarks what make, and the commands of $(shell ...), have printed as warnings
     * @param remakes the commands by which make would first bring the included makefiles up to date
     */
    record Reading(Map<String, String> values, List<String> remarks, List<String> remakes) {}

    /** Reads the Makefile as make does when it is asked for some goals, and gives the values of some variables. */
    Reading read(List<String> names, List<String> goals);

    /**
     * The commands that make would run for some goals, as "make -n" lists them. A file that neither exists nor has a
     * rule is passed over.
     *
     * @param rules more text, which is read after the Makefile
     */
    List<String> dryRun(String rules, List<String> goals);
}
