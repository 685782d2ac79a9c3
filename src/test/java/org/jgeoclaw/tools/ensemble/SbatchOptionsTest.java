package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbatchOptionsTest {
    private static SbatchOptions of(String words) {
        return SbatchOptions.of(List.of(words.split(" ", -1)), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--dependency=afterok:7 --array=0-9%2",
                "--dep afterok:7 --arr %2",
                "-d afterok:7 -a 0-9%2",
                "-dafterok:7 -a%2"
            })
    void aDependencyAndALimitAreTakenOutHoweverTheyAreSpelt(String words) {
        SbatchOptions options = of("-p short " + words + " --deadline=now+1hour");
        assertEquals("afterok:7", options.dependency());
        assertEquals(2, options.atOnce());
        assertEquals(List.of("-p", "short", "--deadline=now+1hour"), options.forMembers());
        assertEquals(options.forMembers(), options.forGathering());
    }

    @Test
    void someOptionsSuitOnlyOneKindOfJob() {
        SbatchOptions options = of("-HW -o my.log --wait-all-nodes=1 -Jmine");
        assertEquals(List.of("-H", "-o", "my.log", "--wait-all-nodes=1", "-Jmine"), options.forMembers());
        assertEquals(List.of("-W", "--wait-all-nodes=1"), options.forGathering());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=1,3", "--array=0-1", "-a2-9", "--wrap=ls", "-D /tmp", "--test-only", "job.sh"})
    void whatWouldLeaveMembersOutIsRefused(String words) {
        assertThrows(InputException.class, () -> of(words).requireRoomFor(3));
    }
}
