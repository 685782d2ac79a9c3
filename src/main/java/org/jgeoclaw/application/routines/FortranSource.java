package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What must be known about a Fortran file to build it safely: what it defines, uses and calls. Names are in lower case.
 *
 * @param units its modules, and its procedures that are in no module
 * @param words every name in it
 */
record FortranSource(
        Path file, List<Signature> units, List<Signature> calls, Set<String> usedModules, Set<String> words) {
    private static final Pattern PROCEDURE = Pattern.compile(
            "(?:(?:pure|impure|elemental|recursive|real|integer|logical|complex|character|double\\s*precision|type)"
                    + "\\s*(?:\\*\\s*\\d+|\\([^=]*?(?:=[^=]*?)?\\))?\\s*)*?(?:subroutine|function)\\s+(\\w+)\\s*(\\(.*)?");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?:module|program|block\\s*data)\\s+(\\w+)");
    private static final Pattern END =
            Pattern.compile("end(?:\\s*(?:subroutine|function|module|program|block\\s*data)(?:\\s+\\w+)?)?");
    private static final Pattern USE = Pattern.compile("use(?:\\s+|\\s*::\\s*)(\\w+).*");
    private static final Pattern CALL = Pattern.compile("\\bcall\\s+(\\w+)\\s*(\\(.*)?");
    private static final Pattern WORD = Pattern.compile("[a-z]\\w*");
    private static final int FIXED_FORM_MARGIN = 6;

    /** A name with its number of arguments, and the line that it is on. */
    record Signature(String name, int arguments, int line) {}

    private record Statement(String text, int line) {}

    static FortranSource read(Path file) {
        try {
            return parse(file, Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    static FortranSource parse(Path file, String text) {
        List<Signature> units = new ArrayList<>();
        List<Signature> calls = new ArrayList<>();
        Set<String> used = new HashSet<>();
        Set<String> words = new HashSet<>();
        int depth = 0;
        boolean fixedForm = file.toString().matches("(?is).*\\.(f|for|ftn)");
        for (Statement statement : statements(text, fixedForm)) {
            String code = statement.text.replaceFirst("^\\d+\\s*", "");
            Matcher procedure = PROCEDURE.matcher(code);
            Matcher other = OTHER_UNIT.matcher(code);
            Matcher use = USE.matcher(code);
            Matcher call = CALL.matcher(code);
            if (END.matcher(code).matches()) {
                depth = Math.max(0, depth - 1);
            } else if (procedure.matches()) {
                if (depth++ == 0) {
                    units.add(new Signature(procedure.group(1), count(procedure.group(2)), statement.line));
                }
            } else if (depth == 0 && other.matches()) {
                depth++;
                units.add(new Signature(other.group(1), 0, statement.line));
            } else if (use.matches()) {
                used.add(use.group(1));
            } else if (call.find()) {
                calls.add(new Signature(call.group(1), count(call.group(2)), statement.line));
            }
            WORD.matcher(code).results().forEach(word -> words.add(word.group()));
        }
        return new FortranSource(file, units, calls, used, words);
    }

    /** Counts the items in the bracketed list that a text starts with. */
    private static int count(@Nullable String list) {
        if (list == null || list.matches("\\(\\s*\\).*")) {
            return 0;
        }
        int items = 1;
        for (int at = 1, depth = 1; at < list.length() && depth > 0; at++) {
            char c = list.charAt(at);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            items += c == ',' && depth == 1 ? 1 : 0;
        }
        return items;
    }

    /**
     * Splits a source into statements, with continuation lines joined, and comments and the contents of strings
     * removed.
     */
    private static List<Statement> statements(String text, boolean fixedForm) {
        List<Statement> statements = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        List<String> lines = text.toLowerCase(Locale.ROOT).lines().toList();
        int first = 1;
        char quote = 0;
        boolean continued = false;
        for (int n = 0; n < lines.size(); n++) {
            String line = lines.get(n);
            if (line.isBlank() || line.matches(fixedForm ? "(?s)([c*#]|(?! {5}!)\\s*!).*" : "(?s)\\s*[!#].*")) {
                continue;
            }
            if (fixedForm) {
                line = line.replaceFirst("^ {0,5}\t([1-9])", "     $1").replaceFirst("^(\\d*) {0,5}\t", "      ");
                continued = line.matches("(?s) {5}[^ 0].*");
                line = line.substring(Math.min(line.length(), FIXED_FORM_MARGIN));
            } else if (continued) {
                line = line.stripLeading().startsWith("&") ? line.stripLeading().substring(1) : " " + line;
            }
            if (!continued) {
                finish(code, first, statements);
                first = n + 1;
                quote = 0;
            }
            int end = 0;
            for (; end < line.length() && (quote != 0 || line.charAt(end) != '!'); end++) {
                char c = line.charAt(end);
                if (quote != 0) {
                    quote = c == quote ? 0 : quote;
                } else if (c == '\'' || c == '"') {
                    quote = c;
                    code.append("''");
                } else if (c == ';') {
                    finish(code, first, statements);
                } else if (c != '&') {
                    code.append(c);
                }
            }
            continued = line.substring(0, end).stripTrailing().endsWith("&");
        }
        finish(code, first, statements);
        return statements;
    }

    private static void finish(StringBuilder code, int line, List<Statement> statements) {
        statements.add(new Statement(code.toString().strip(), line));
        code.setLength(0);
    }
}
