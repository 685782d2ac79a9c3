package org.jgeoclaw.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void resultsKeepTheirOrder() {
        List<Integer> items = IntStream.range(0, 1000).boxed().toList();
        try (Workers workers = new Workers(4)) {
            assertEquals(items.stream().map(n -> n * n).toList(), workers.map(items, n -> n * n));
        }
    }

    @Test
    void theFirstFailureInOrderIsTheOneThrown() {
        try (Workers workers = new Workers(4)) {
            Workers.Body body = (item, worker) -> {
                if (item % 100 == 37) {
                    throw new IllegalStateException("item " + item);
                }
            };
            assertEquals(
                    "item 37",
                    assertThrows(IllegalStateException.class, () -> workers.forEach(1000, body))
                            .getMessage());
        }
    }
}
