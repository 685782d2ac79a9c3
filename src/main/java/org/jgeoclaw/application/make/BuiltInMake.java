package org.jgeoclaw.application.make;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Our own reader of Makefiles, for machines without GNU make. It follows make 4.3, and refuses what it does not understand. */
record BuiltInMake(Workplace workplace) implements MakeReader {
    /** The variables that make has before it reads anything. The environment may change them. */
    private static final Map<String, String> DEFAULTS =
            Map.of("FC", "f77", "CC", "cc", "CXX", "g++", "LD", "ld", "AR", "ar", "RM", "rm -f", "MAKE", "make");

    @Override
    public Reading read(List<String> names, List<String> goals) {
        Contents contents = new Contents("", goals);
        Map<String, String> values = new HashMap<>();
        names.forEach(name -> values.put(name, contents.value(name)));
        return new Reading(values, contents.surroundings.remarks(), contents.commands(contents.parser.included()));
    }

    @Override
    public List<String> dryRun(String rules, List<String> goals) {
        return new Contents(rules, goals).commands(goals);
    }

    /** A Makefile that has been read. */
    private final class Contents {
        private final Place start = new Place(workplace.file(), 0);
        private final Surroundings surroundings = new Surroundings(workplace);
        private final Expander expander = new Expander(surroundings);
        private final Scope globals = new Scope(null);
        private final Rules rules = new Rules(globals, expander);
        private final MakefileParser parser = new MakefileParser(workplace, surroundings, expander, globals, rules);

        Contents(String moreRules, List<String> goals) {
            DEFAULTS.forEach((name, value) -> globals.put(name, value, false, "default", start));
            workplace.environment().forEach((name, value) -> globals.put(name, value, false, "environment", start));
            Map.of(
                            "SHELL", "/bin/sh",
                            "CURDIR", workplace.directoryWord(),
                            "MAKECMDGOALS", String.join(" ", goals),
                            "MAKELEVEL", "0",
                            "MAKEFILE_LIST", "")
                    .forEach((name, value) -> globals.put(name, value, true, "file", start));
            MakeText.words(value("MAKEFILES")).forEach(name -> parser.include(name, true, start));
            parser.include(workplace.fileWord(), false, start);
            parser.readOurs(StandIns.epilogue() + moreRules);
        }

        String value(String name) {
            return expander.value(name, globals, start);
        }

        List<String> commands(List<String> goals) {
            return new DryRun(rules, expander, surroundings, value("VPATH")).commands(goals, globals);
        }
    }
}
