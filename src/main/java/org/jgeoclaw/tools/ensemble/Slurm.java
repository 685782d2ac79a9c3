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
 * Submits an ensemble's unfinished members as job arrays, and a job that gathers after them. No shell sees any text
 * of the user's: the batch script only runs its arguments, and a task finds its member's name in a file.
 *
 * @param options more for sbatch
 */
public record Slurm(Ensemble ensemble, int threads, List<String> options) {
    /** Slurm's usual MaxArraySize allows this many. */
    private static final int ARRAY = 1000;

    private static final String SCRIPT = "slurm/job.sh";

    public void submit(PrintWriter out) {
        Path folder = ensemble.directory().resolve("slurm");
        OutputFiles.createDirectories(folder);
        OutputFiles.replace(
                ensemble.directory().resolve(SCRIPT), file -> file.write("#!/bin/sh\nexec \"$@\"\n".getBytes(UTF_8)));
        List<String> names = ensemble.unfinished();
        List<String> arrays = new ArrayList<>();
        for (int start = 0; start < names.size(); start += ARRAY) {
            List<String> some = names.subList(start, Math.min(names.size(), start + ARRAY));
            String text = String.join("\n", some) + "\n";
            Path list = folder.resolve("members-" + RunRecord.checksum(text).substring(0, 12) + ".txt");
            OutputFiles.replace(list, file -> file.write(text.getBytes(UTF_8)));
            arrays.add(sbatch(
                    List.of(
                            "--job-name=jgeoclaw",
                            "--array=0-" + (some.size() - 1),
                            "--cpus-per-task=" + threads,
                            "--output=slurm/%A_%a.log"),
                    List.of("task", ensemble.directory().toString(), list.toString())));
            out.println("Submitted " + some.size() + " members as job array " + arrays.get(arrays.size() - 1));
        }
        List<String> gathering = new ArrayList<>(List.of("--job-name=jgeoclaw-gather", "--output=slurm/gather_%j.log"));
        if (!arrays.isEmpty()) {
            gathering.add("--dependency=afterany:" + String.join(":", arrays));
        }
        out.println("Submitted job "
                + sbatch(gathering, List.of("gather", ensemble.directory().toString())) + " to gather the results");
        out.println("To follow them: jgeoclaw ensemble status " + Shell.quote(ensemble.directory()));
    }

    /** Runs the member of this task of an array, on the processors that it has been given. */
    public static boolean runTask(Ensemble ensemble, Path list) {
        List<String> names = InputFiles.text(list).lines().toList();
        String task = System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "");
        if (!task.matches("\\d{1,9}") || Integer.parseInt(task) >= names.size()) {
            throw new InputException(list, "has no member for SLURM_ARRAY_TASK_ID = '" + task + "'");
        }
        int threads = Integer.parseInt(System.getenv().getOrDefault("SLURM_CPUS_PER_TASK", "1"));
        return ensemble.run(names.get(Integer.parseInt(task)), threads, true);
    }

    /** Returns the job's number. */
    private String sbatch(List<String> own, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(own);
        command.addAll(options);
        command.addAll(
                List.of(SCRIPT, Installation.root().resolve("bin/jgeoclaw").toString(), "ensemble"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(ensemble.directory().toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(said);
            if (process.onExit().join().exitValue() != 0 || !job.find()) {
                throw new InputException("sbatch refused the job: " + said.replaceAll("\\R", " / "));
            }
            return job.group(1);
        } catch (IOException e) {
            throw new InputException("--slurm needs sbatch, which cannot be started: " + e.getMessage());
        }
    }
}
