package org.jgeoclaw.python.runtime.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

class ParserTest {
    @Property(seed = "1", tries = 300)
    void anEscapedStringReadsBack(@ForAll String text) {
        String escaped = text.chars()
                .mapToObj(c -> c < 256 && c % 2 == 0
                        ? String.format(Locale.ROOT, "\\%03o", c)
                        : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(Collectors.joining());
        assertEquals(
                new Token(Form.STRING, text, 1),
                Tokenizer.tokens("'" + escaped + "'").get(0));
    }

    @Property(seed = "2", tries = 300)
    void anIntegerReadsBackInEveryBase(@ForAll @LongRange(min = 0) long value) {
        for (String literal : List.of(
                String.format(Locale.ROOT, "%,d", value).replace(',', '_'),
                "0x" + Long.toHexString(value),
                "0O" + Long.toOctalString(value),
                "0b_" + Long.toBinaryString(value))) {
            assertEquals(
                    new Token(Form.INTEGER, Long.toString(value), 1),
                    Tokenizer.tokens(literal).get(0));
        }
    }

    @Provide
    Arbitrary<List<String>> statements() {
        return Arbitraries.of(
                        "",
                        "  # '(",
                        "x = (1,\n  2)",
                        "s = '''a\n\nb'''",
                        "y = 1 + \\\n 2",
                        "f'''{\nx!r:{w}}'''",
                        "if x:\n\tpass")
                .list()
                .ofMaxSize(8);
    }

    @Property(seed = "3", tries = 200)
    void aStatementKnowsItsLine(@ForAll("statements") List<String> before, @ForAll boolean windows) {
        String source = String.join("\n", before) + "\nlast";
        List<Node> statements =
                Parser.module(windows ? source.replace("\n", "\r\n") : source).children();
        assertEquals(
                source.lines().count(), statements.get(statements.size() - 1).line());
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        ("x 1 0 .5e 0x f' r\" b' ''' ' \" { } [ ] ( ) : , . = := ! * ** \\ # @ \n \t é \0 if else for in def"
                                        + " class with as lambda not match async try except import from")
                                .split(" "))
                .list()
                .ofMaxSize(12)
                .map(words -> String.join(words.size() % 2 == 0 ? " " : "", words));
    }

    @Property(seed = "4", tries = 5000)
    void anyTextIsReadOrRefusedWithALine(@ForAll("soup") String source) {
        try {
            assertEquals(Kind.BLOCK, Parser.module(source).kind());
        } catch (SyntaxFault fault) {
            assertTrue(fault.line() >= 1 && fault.line() <= source.split("\n", -1).length + 1, fault.getMessage());
        }
    }

    @Example
    void python2IsRefused() {
        for (String source : List.of(
                "print 'x'",
                "x = 0777",
                "x = 10L",
                "x = `1`",
                "1 <> 2",
                "exec 'x'",
                "x = ur'a'",
                "raise E, 'x'",
                "def f((a, b)): pass",
                "try: pass\nexcept E, e: pass",
                "if 1:\n\tx\n        y")) {
            assertThrows(SyntaxFault.class, () -> Parser.module(source), source);
        }
    }

    @Example
    void newSyntaxIsNotTakenForPython2() {
        for (String source : List.of(
                "match x:\n  case [1, *_]:\n    pass\ny = 1",
                "async def f():\n  await g()",
                "type X = int",
                "def f[T](x): pass")) {
            assertEquals(Kind.UNSUPPORTED, Parser.module(source).child(0).kind(), source);
        }
        assertEquals(Kind.ASSIGN, Parser.module("match = f'{x['k']}'").child(0).kind());
    }

    @Example
    void theCodingDeclarationIsFollowed() {
        String source = "#!/bin/python\n# -*- coding: latin-1 -*-\nplace = 'Concepción'";
        assertEquals(source, SourceText.decode(source.getBytes(StandardCharsets.ISO_8859_1)));
        assertEquals("é", SourceText.decode("\uFEFFé".getBytes(StandardCharsets.UTF_8)));
        byte[] undeclared = "x = 1\n# é\n".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                2,
                assertThrows(SyntaxFault.class, () -> SourceText.decode(undeclared))
                        .line());
    }
}
