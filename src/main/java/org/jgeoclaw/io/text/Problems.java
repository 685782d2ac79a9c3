package org.jgeoclaw.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers the faults of an application, so that its author learns of all at once. */
public final class Problems {
    private static final int MOST_SHOWN = 30;

    private final List<InputException> found = new ArrayList<>();

    /** Runs some reading and returns its result. If it meets a fault, records the fault and returns empty. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            found.add(e);
            return Optional.empty();
        }
    }

    public void check(Runnable test) {
        attempt(() -> {
            test.run();
            return true;
        });
    }

    /** Interprets a setting. If that fails, records the fault and returns a stand-in that causes no further fault. */
    public <T> T or(T standIn, Setting setting, Function<Setting, T> meaning) {
        return attempt(() -> meaning.apply(setting)).orElse(standIn);
    }

    public int count() {
        return found.size();
    }

    public void refuseIfAny() {
        if (!found.isEmpty()) {
            throw refusal();
        }
    }

    /**
     * Returns one exception for all the faults. It is a MissingFileException if any fault is one, since a script may
     * yet make the file.
     */
    private InputException refusal() {
        if (found.size() == 1) {
            return found.get(0);
        }
        StringBuilder message = new StringBuilder("there are " + found.size() + " problems:");
        found.stream().limit(MOST_SHOWN).forEach(fault -> message.append("\n  ").append(fault.getMessage()));
        message.append(found.size() > MOST_SHOWN ? "\n  and " + (found.size() - MOST_SHOWN) + " more" : "");
        for (InputException fault : found) {
            if (fault instanceof MissingFileException missing) {
                return new MissingFileException(message.toString(), missing.file());
            }
        }
        return new InputException(message.toString());
    }
}
