package org.jgeoclaw.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
    @Test
    void everyFileThatTheDataFilesLeadToIsFound(@TempDir Path home) throws IOException {
        for (String name : List.of("30min.tt3", "a b", "c", "c.aux.xml", "points", "T", "3", "remark")) {
            Files.writeString(home.resolve(name), name.equals("a b") ? "'points'\n" : "");
        }
        Files.writeString(home.resolve("x.data"), "30min.tt3\n'a b', \"c\" =: files 'remark'\nT\n3 # 'remark'\n");
        assertEquals(
                Stream.of("30min.tt3", "a b", "c", "c.aux.xml", "points", "x.data")
                        .map(home::resolve)
                        .toList(),
                InputFiles.in(home));
    }

    @Property(tries = 300, seed = "1")
    void aQuotedNameIsFoundWholeAndNothingElseChanges(
            @ForAll @Chars({'a', '\'', '"', ' ', '#', '=', ':', ','}) @StringLength(min = 1, max = 8) String name) {
        String line = " 3 %s  =: file # 'x'\n";
        assertEquals(
                line.formatted(InputFiles.quoted("/" + name)),
                InputFiles.replaceNames(line.formatted(InputFiles.quoted(name)), word -> "/" + word));
    }
}
