package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.application.routines.Shell;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;

/**
 * Submits an ensemble's unfinished members as job arrays, and a job that gathers after them. No shell sees any text of
 * the user's: the batch script only runs its arguments, and a task finds its member's name in a file.
 *
 * @param arraySize the most members in one array. It is halved until sbatch accepts the array
 */
public record Slurm(Ensemble ensemble, int threads, int arraySize, SbatchOptions options) {
    /** The size of job array that Slurm's usual MaxArraySize allows. */
    public static final int USUAL_ARRAY_SIZE = 1000;

    private static final String SCRIPT = "slurm/job.sh";

    /** The batch script. JAVA_HOME is passed as an argument, since a job need not inherit the environment. */
    private static final String SCRIPT_TEXT = "#!/bin/sh\nexport JAVA_HOME=\"$1\"\nshift\nexec \"$@\"\n";

    /** What sbatch answered. A refused job has no number. A job that sbatch waited for has a complaint if it failed. */
    private record Answer(String job, String complaint) {}

    /**
     * Submits the jobs, and returns whether all were accepted. If only some were, prints how to go on to {@code err}.
     *
     * @throws InputException if sbatch refuses the very first job
     */
    public boolean submit(PrintWriter out, PrintWriter err) {
        List<String> names = ensemble.unfinished();
        options.requireRoomFor(names.size());
        OutputFiles.createDirectories(ensemble.directory().resolve("slurm"));
        OutputFiles.replace(ensemble.directory().resolve(SCRIPT), file -> file.write(SCRIPT_TEXT.getBytes(UTF_8)));
        List<String> arrays = new ArrayList<>();
        int size = arraySize;
        int submitted = 0;
        while (submitted < names.size()) {
            List<String> some = names.subList(submitted, submitted + Math.min(size, names.size() - submitted));
            Answer answer = submitArray(some, arrays);
            if (!answer.job.isEmpty()) {
                arrays.add(answer.job);
                submitted += some.size();
                out.println("Submitted " + some.size() + " members as job array " + answer.job);
            } else if (some.size() > 1 && answer.complaint.matches("(?is).*(job array|MaxArraySize|array size).*")) {
                size = (some.size() + 1) / 2;
            } else if (arrays.isEmpty()) {
                throw new InputException("sbatch refused the job: " + answer.complaint
                        + (some.size() > 1 && answer.complaint.matches("(?is).*(limit|policy).*")
                                ? "; if it limits the number of your jobs, give a smaller --array-size"
                                : ""));
            } else {
                err.println(
                        "error: sbatch refused the last " + (names.size() - submitted) + " members: " + answer.complaint
                                + "; the others are queued, so give the same command again when they have ended");
                break;
            }
        }
        boolean gathers = submitGathering(arrays, out, err);
        out.println("To follow them: jgeoclaw ensemble status " + Shell.quote(ensemble.directory()));
        return gathers && submitted == names.size();
    }

    private Answer submitArray(List<String> names, List<String> earlier) {
        String text = String.join("\n", names) + "\n";
        Path list = ensemble.directory()
                .resolve("slurm/members-" + RunRecord.checksum(text).substring(0, 12) + ".txt");
        OutputFiles.replace(list, file -> file.write(text.getBytes(UTF_8)));
        List<String> words = new ArrayList<>(
                List.of("--job-name=jgeoclaw", "--cpus-per-task=" + threads, "--output=slurm/%A_%a.log"));
        words.addAll(options.forMembers());
        words.add("--array=0-" + (names.size() - 1) + (options.atOnce() > 0 ? "%" + options.atOnce() : ""));
        String dependency = options.dependency();
        // Slurm applies the limit on running tasks to each array separately, so each array waits for the one before.
        // The user's dependency is dropped here if it has an "or" (?), which Slurm cannot combine with an "and" (,).
        if (options.atOnce() > 0 && !earlier.isEmpty()) {
            dependency = (dependency.isEmpty() || dependency.contains("?") ? "" : dependency + ",") + "afterany:"
                    + earlier.get(earlier.size() - 1);
        }
        if (!dependency.isEmpty()) {
            words.add("--dependency=" + dependency);
        }
        return sbatch(words, List.of("task", ensemble.directory().toString(), list.toString()));
    }

    private boolean submitGathering(List<String> arrays, PrintWriter out, PrintWriter err) {
        List<String> words = new ArrayList<>(options.forGathering());
        words.addAll(List.of("--job-name=jgeoclaw-gather", "--output=slurm/gather_%j.log"));
        if (!arrays.isEmpty()) {
            words.add("--dependency=afterany:" + String.join(":", arrays));
        }
        Answer answer = sbatch(words, List.of("gather", ensemble.directory().toString()));
        if (answer.job.isEmpty()) {
            err.println("error: sbatch refused the job that gathers the results: " + answer.complaint + "; "
                    + (arrays.isEmpty() ? "run" : "the members stay queued, and when they have ended, run")
                    + ": jgeoclaw ensemble gather " + Shell.quote(ensemble.directory()));
            return false;
        }
        out.println("Submitted job " + answer.job + " to gather the results");
        if (!answer.complaint.isEmpty()) {
            err.println("error: " + answer.complaint + "; see slurm/gather_" + answer.job + ".log in the ensemble");
        }
        return answer.complaint.isEmpty();
    }

    /** Runs the member that belongs to this task of a job array, on the processors that Slurm has given the task. */
    public static boolean runTask(Ensemble ensemble, Path list) {
        List<String> names = InputFiles.text(list).lines().toList();
        String task = System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "");
        if (!task.matches("\\d{1,9}") || Integer.parseInt(task) >= names.size()) {
            throw new InputException(list, "has no member for SLURM_ARRAY_TASK_ID = '" + task + "'");
        }
        int threads = Integer.parseInt(System.getenv().getOrDefault("SLURM_CPUS_PER_TASK", "1"));
        return ensemble.run(names.get(Integer.parseInt(task)), threads, true);
    }

    private Answer sbatch(List<String> words, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(words);
        command.addAll(List.of(
                SCRIPT,
                System.getProperty("java.home"),
                Installation.root().resolve("bin/jgeoclaw").toString(),
                "ensemble"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(ensemble.directory().toFile())
                .redirectErrorStream(true);
        SbatchOptions.removeFrom(builder.environment());
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(said);
            int status = process.onExit().join().exitValue();
            return job.find()
                    ? new Answer(job.group(1), status == 0 ? "" : "the job ended with status " + status)
                    : new Answer("", said.replaceAll("\\R", " / "));
        } catch (IOException e) {
            throw new InputException("--slurm needs sbatch, which cannot be started: " + e.getMessage());
        }
    }
}
