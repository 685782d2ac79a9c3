package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.tools.compare.Comparison;
import org.jgeoclaw.tools.compare.Criteria;
import org.jgeoclaw.tools.compare.Finding;
import org.jgeoclaw.tools.compare.Sides;
import org.jgeoclaw.tools.compare.Verdict;

/** A case's stored results: its gauges, maxima and series as the run wrote them, and a digest of each frame. */
record StoredResults(Path folder) {
    static final String FOLDER = "results";

    private static final Sides SIDES = new Sides("the store", "the run");

    static StoredResults of(Case subject) {
        return new StoredResults(subject.home().resolve(FOLDER));
    }

    boolean exist() {
        return Files.exists(folder);
    }

    Origin origin() {
        if (!Files.exists(folder.resolve(Origin.FILE))) {
            throw new InputException(
                    folder,
                    exist()
                            ? "has no " + Origin.FILE + ", so it does not hold stored results; move it away"
                            : "no results are stored yet; store them with 'make regression-update'");
        }
        return Origin.read(folder);
    }

    Comparison compare(Results run, Criteria criteria) {
        Results tables = new Results(folder);
        Map<Item, Digest> digests = DigestFile.read(folder.resolve(DigestFile.NAME));
        List<Finding> findings = new ArrayList<>();
        List<Item> items = Stream.concat(Comparison.items(tables, run), digests.keySet().stream())
                .distinct()
                .sorted()
                .filter(item -> criteria.includes(item.kind()))
                .toList();
        for (Item item : items) {
            Digest stored = digests.get(item);
            if (!item.kind().hasPatches()) {
                findings.addAll(Comparison.compare(item, tables, run, criteria, SIDES));
            } else if (stored == null || !run.items().contains(item)) {
                findings.add(new Finding(item, "", Verdict.MISSING, SIDES.onlyIn(stored != null)));
            } else {
                findings.addAll(stored.compare(Digest.of(item, run.frame(item)), criteria, SIDES));
            }
        }
        return new Comparison(findings).covering(criteria);
    }

    /**
     * Replaces the stored results. The old ones are removed only when the new ones are complete.
     *
     * @throws InputException if the new results could never pass, since they are empty or not finite
     */
    void replace(Results run, Origin origin) {
        Path fresh = folder.resolveSibling("." + FOLDER + ".partial");
        Path old = folder.resolveSibling("." + FOLDER + ".old");
        try {
            try {
                remove(fresh);
                new StoredResults(Files.createDirectories(fresh)).fill(run, origin);
                if (exist()) {
                    remove(old);
                    Files.move(folder, old, StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
                remove(old);
            } finally {
                remove(fresh);
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
    }

    private void fill(Results run, Origin origin) throws IOException {
        List<Digest> digests = new ArrayList<>();
        for (Item item : run.items()) {
            if (item.kind().hasPatches()) {
                digests.add(Digest.of(item, run.frame(item)));
            } else {
                for (Path file : run.files(item)) {
                    try (OutputStream copy = Files.newOutputStream(folder.resolve(file.getFileName()))) {
                        Files.copy(file, copy);
                    }
                }
            }
        }
        Comparison itself = new Comparison(Stream.concat(
                        digests.stream().flatMap(digest -> digest.compare(digest, Criteria.EXACT, SIDES).stream()),
                        run.items().stream()
                                .filter(item -> !item.kind().hasPatches())
                                .flatMap(item -> Comparison.compare(item, run, run, Criteria.EXACT, SIDES).stream()))
                .toList());
        if (!itself.agrees()) {
            String cause = itself.findings().stream()
                    .filter(finding -> finding.verdict().fails())
                    .map(finding -> finding.item().label() + " has values that are not finite")
                    .findFirst()
                    .orElse("it holds no values");
            throw new InputException(run.directory(), "is not stored, since " + cause);
        }
        DigestFile.write(folder.resolve(DigestFile.NAME), digests);
        Files.writeString(folder.resolve(Origin.FILE), origin.text());
    }

    /**
     * Removes a folder of stored results, which has no subfolders. A link to such a folder is removed but not followed.
     */
    private static void remove(Path directory) throws IOException {
        if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(directory);
    }
}
