package org.jgeoclaw.tools.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;

/**
 * The user's options for sbatch, divided between the members' jobs and the gathering job. When an option is given twice
 * sbatch keeps the last, so the options that say how the jobs fit together are taken out and merged with our own.
 *
 * @param dependency what the members wait for, or an empty string
 * @param lastTask the last task that an --array option allows
 * @param atOnce the most members that may run at once, or 0 for any number
 */
public record SbatchOptions(
        List<String> forMembers, List<String> forGathering, String dependency, int lastTask, int atOnce) {
    private enum Use {
        BOTH,
        MEMBERS,
        MEMBERS_FLAG,
        GATHERING_FLAG,
        DEPENDENCY,
        ARRAY,
        REFUSED
    }

    /**
     * An option that needs special handling. sbatch accepts any prefix of its name with at least {@code shortest}
     * letters.
     */
    private record Known(String name, int shortest, char letter, Use use) {}

    private static final List<Known> KNOWN = List.of(
            new Known("dependency", 3, 'd', Use.DEPENDENCY),
            new Known("array", 2, 'a', Use.ARRAY),
            new Known("output", 2, 'o', Use.MEMBERS),
            new Known("error", 2, 'e', Use.MEMBERS),
            new Known("job-name", 1, 'J', Use.MEMBERS),
            new Known("hold", 2, 'H', Use.MEMBERS_FLAG),
            new Known("wait", 4, 'W', Use.GATHERING_FLAG),
            new Known("wrap", 2, ' ', Use.REFUSED),
            new Known("chdir", 2, 'D', Use.REFUSED),
            new Known("test-only", 2, ' ', Use.REFUSED),
            new Known("quiet", 2, 'Q', Use.REFUSED),
            new Known("help", 2, 'h', Use.REFUSED),
            new Known("usage", 3, ' ', Use.REFUSED),
            new Known("version", 4, 'V', Use.REFUSED));

    /** The environment variables through which sbatch could get options that we take out or refuse. */
    private static final List<String> VARIABLES = List.of("SBATCH_ARRAY_INX", "SBATCH_WAIT");

    /** Short options that take no value, and so may have another joined to them. */
    private static final Pattern JOINED_FLAGS = Pattern.compile("-([HOsvW])([A-Za-z].*)");

    private static final Pattern ARRAY = Pattern.compile("(?:0-(\\d{1,9}))?(?:%([1-9]\\d{0,8}))?");

    /**
     * Divides the options between the jobs.
     *
     * @param jobs the most members that may run at once, or 0 for any number
     * @throws InputException if an option cannot be used with an ensemble
     */
    public static SbatchOptions of(List<String> options, int jobs) {
        List<String> words = new ArrayList<>(options);
        List<String> members = new ArrayList<>();
        List<String> gathering = new ArrayList<>();
        String dependency = "";
        String array = "";
        while (!words.isEmpty()) {
            String word = words.remove(0);
            Matcher joined = JOINED_FLAGS.matcher(word);
            if (joined.matches()) {
                word = "-" + joined.group(1);
                words.add(0, "-" + joined.group(2));
            }
            if (!word.matches("(?s)--?\\w.*")) {
                throw new InputException("--sbatch=" + word + " is not an option of sbatch");
            }
            boolean isLong = word.startsWith("--");
            int start = isLong ? word.indexOf('=') + 1 : word.length() > 2 ? 2 : 0;
            List<String> whole = new ArrayList<>(List.of(word));
            String value = start > 0 ? word.substring(start) : "";
            Use use = use(word);
            boolean isFlag = use == Use.MEMBERS_FLAG || use == Use.GATHERING_FLAG;
            if (start == 0 && !isFlag && !words.isEmpty() && !words.get(0).startsWith("-")) {
                value = words.remove(0);
                whole.add(value);
            }
            switch (use) {
                case BOTH -> {
                    members.addAll(whole);
                    gathering.addAll(whole);
                }
                case MEMBERS, MEMBERS_FLAG -> members.addAll(whole);
                case GATHERING_FLAG -> gathering.addAll(whole);
                case DEPENDENCY -> dependency = value;
                case ARRAY -> array = value;
                case REFUSED ->
                    throw new InputException("--sbatch=" + word + " cannot be used, since jgeoclaw must choose each"
                            + " job's command and directory, and learn its number");
            }
        }
        Matcher tasks = ARRAY.matcher(array);
        if (!tasks.matches()) {
            throw new InputException(refusal(array));
        }
        if (tasks.group(2) != null && jobs > 0 && jobs != Integer.parseInt(tasks.group(2))) {
            throw new InputException(
                    "--jobs and sbatch's --array give different limits on the members that run at once");
        }
        return new SbatchOptions(
                members,
                gathering,
                dependency,
                tasks.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(tasks.group(1)),
                tasks.group(2) == null ? jobs : Integer.parseInt(tasks.group(2)));
    }

    private static Use use(String word) {
        String name = word.replaceFirst("(?s)=.*", "").substring(word.startsWith("--") ? 2 : 1);
        return KNOWN.stream()
                .filter(known -> word.startsWith("--")
                        ? name.length() >= known.shortest && known.name.startsWith(name)
                        : word.charAt(1) == known.letter)
                .map(Known::use)
                .findFirst()
                .orElse(Use.BOTH);
    }

    private static String refusal(String array) {
        return "sbatch's --array=" + array + " does not cover the members, whose tasks jgeoclaw numbers itself; use"
                + " --jobs to limit how many run at once, or --array-size to make the arrays smaller";
    }

    /** Refuses a range of tasks that would leave some members out. */
    void requireRoomFor(int members) {
        if (members - 1 > lastTask) {
            throw new InputException(refusal("0-" + lastTask));
        }
    }

    static void removeFrom(Map<String, String> environment) {
        VARIABLES.forEach(environment::remove);
    }
}
