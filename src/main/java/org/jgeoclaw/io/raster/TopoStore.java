package org.jgeoclaw.io.raster;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jgeoclaw.terrain.Raster;

/**
 * Caches the rasters of topo files, so that applications which share a file read it only once. This is safe because
 * nothing changes a raster.
 */
public final class TopoStore {
    private final Map<List<Object>, SoftReference<Reading>> readings = new HashMap<>();

    private record Reading(Site site, List<Raster> rasters, List<String> warnings) {}

    public synchronized List<Raster> rasters(
            GridEntry entry, Site site, List<String> warnings, Function<List<String>, List<Raster>> reader) {
        List<Object> key = List.of(
                entry.name().existingFile().toAbsolutePath(),
                entry.type().words(),
                entry.edits(),
                entry.descriptor().values().stream()
                        .map(line -> line.name() + line.words())
                        .toList());
        SoftReference<Reading> kept = readings.get(key);
        Reading reading = kept == null ? null : kept.get();
        if (reading == null || !reading.site.equals(site)) {
            List<String> doubts = new ArrayList<>();
            reading = new Reading(site, reader.apply(doubts), doubts);
            readings.put(key, new SoftReference<>(reading));
        }
        warnings.addAll(reading.warnings);
        return reading.rasters;
    }
}
