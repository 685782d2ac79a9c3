package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTableTest {
    private static final String TWO = "name,rate,sea_level|a,0.001,1|b,0.002,2|";
    private static final List<Member> MEMBERS =
            List.of(new Member("a", 0.001, Map.of("sea_level", "1")), new Member("b", 0.002, Map.of("sea_level", "2")));

    @TempDir
    Path home;

    private final List<String> notes = new ArrayList<>();

    private List<Member> read(String table) throws IOException {
        return ScenarioTable.read(Files.writeString(home.resolve("s.csv"), table.replace('|', '\n')), notes::add);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,0.003,", "TOTAL,0.003,3", "Grand total,3e-3", "Sum:,,", ",0.003,"})
    void aTotalIsNoMember(String row) throws IOException {
        assertEquals(MEMBERS, read(TWO + row));
        assertTrue(notes.get(0).contains("line 4: this row is taken for a total"), notes.toString());
    }

    @Test
    void aTotalThatDoesNotAddUpIsRefusedButAScenarioMayHaveThatName() throws IOException {
        assertTrue(assertThrows(InputException.class, () -> read(TWO + "Total,0.5,"))
                .getMessage()
                .contains("line 4: this row looks like a total"));
        assertEquals(3, read(TWO + "total,0.0005,7").size());
        assertEquals(3, read(TWO + "All,0.003,").size());
        assertEquals(
                2,
                notes.stream().filter(note -> note.contains("runs as a member")).count());
    }

    @Test
    void titlesMayBeWrittenAsInASpreadsheet() throws IOException {
        assertEquals(MEMBERS, read("sep=;|Name;Rate;sea level|a;0.001;1|b;0.002;2"));
    }

    @Test
    void remarksSetNothing() throws IOException {
        assertEquals(MEMBERS, read("name,Remarks,rate,sea_level,#source|a,\"low,|calm\",0.001,1,x|b,\"1,5\",0.002,2"));
        assertEquals(2, notes.size());
    }

    @Test
    void capitalsMatterOnlyWhereTheyTellSettingsApart() {
        Map<String, String> files = Map.of("a.data", "0 =: sea_level\n0 =: a\n0 =: A\n");
        Member member = new Member("m", null, Map.of("SEA_LEVEL", "1", "A", "2", "Model", "hsgn"));
        assertEquals(
                Map.of("a.data", "1 =: sea_level\n0 =: a\n2 =: A\n", "jgeoclaw.data", "hsgn =: model\n"),
                DataEdits.apply(member, files, Map.of("model", "")));
        Member twice = new Member("m", null, Map.of("SEA_LEVEL", "1", "sea_level", "2"));
        assertThrows(InputException.class, () -> DataEdits.apply(twice, files, Map.of()));
    }
}
