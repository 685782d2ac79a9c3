package org.jgeoclaw.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pool of threads that runs loops whose items do not depend on each other.
 *
 * <p>Items are handed out one at a time, so which thread gets which item varies. A body that writes only to its own
 * item therefore gives the same bits for any number of threads.
 */
public final class Workers implements AutoCloseable {
    /** One item of a loop. */
    @FunctionalInterface
    public interface Body {
        /**
         * Does one item. {@code worker} is less than {@link #count()}, and no two items that run at once have the same
         * value.
         */
        void run(int item, int worker);
    }

    /**
     * The caller spins this many times before it sleeps. Most items end within microseconds of each other, which is
     * less than it takes to sleep and wake.
     */
    private static final int SPINS_BEFORE_SLEEPING = 4000;

    private final int count;
    private final ForkJoinPool helpers;
    private final LongAdder helperNanos = new LongAdder();
    private final LongAdder sharedNanos = new LongAdder();

    /** Makes a pool of {@code count} threads, of which the caller is one. */
    public Workers(int count) {
        this.count = count;
        this.helpers = new ForkJoinPool(Math.max(1, count - 1));
    }

    public int count() {
        return count;
    }

    /** The time that threads other than the caller have spent on items so far. */
    public long helperNanos() {
        return helperNanos.sum();
    }

    /** The time that the caller has spent in loops of several items, which more threads would shorten. */
    public long sharedNanos() {
        return sharedNanos.sum();
    }

    /**
     * Runs every item and returns when all are done. If an item throws, later items may be left out, and the exception
     * of the earliest failed item is rethrown.
     */
    public void forEach(int items, Body body) {
        long start = System.nanoTime();
        if (count == 1 || items <= 1) {
            for (int item = 0; item < items; item++) {
                body.run(item, 0);
            }
        } else {
            share(items, body);
        }
        sharedNanos.add(items > 1 ? System.nanoTime() - start : 0);
    }

    private void share(int items, Body body) {
        Loop loop = new Loop(items, body);
        for (int worker = 1; worker < Math.min(count, items); worker++) {
            int helper = worker;
            helpers.execute(() -> {
                long start = System.nanoTime();
                loop.work(helper);
                helperNanos.add(System.nanoTime() - start);
            });
        }
        loop.work(0);
        loop.finish();
    }

    public <T> void forEach(List<T> items, Consumer<T> action) {
        forEach(items.size(), (item, worker) -> action.accept(items.get(item)));
    }

    /** Applies a function to every item and returns the results in the items' order. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        forEach(items.size(), (item, worker) -> results.set(item, function.apply(items.get(item))));
        List<R> ordered = new ArrayList<>(items.size());
        for (int item = 0; item < items.size(); item++) {
            ordered.add(results.get(item));
        }
        return ordered;
    }

    @Override
    public void close() {
        helpers.shutdown();
    }

    private static final class Loop {
        private final int items;
        private final Body body;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile int failedItem = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int items, Body body) {
            this.items = items;
            this.body = body;
        }

        void work(int worker) {
            for (int item = next.getAndIncrement(); item < items; item = next.getAndIncrement()) {
                try {
                    if (item < failedItem) { // after running out of memory, each further item would take long to fail
                        body.run(item, worker);
                    }
                } catch (RuntimeException | Error e) {
                    fail(item, e);
                }
                if (done.incrementAndGet() == items && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }

        private synchronized void fail(int item, Throwable thrown) {
            if (item < failedItem) {
                failedItem = item;
                failure = thrown;
            }
        }

        void finish() {
            for (int spins = 0; done.get() < items; spins++) {
                if (spins < SPINS_BEFORE_SLEEPING) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
