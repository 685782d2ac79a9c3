package org.jgeoclaw.application.make;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words, brackets and patterns of make's language. */
final class MakeText {
    private MakeText() {}

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    /** Changes each word, and leaves out those that become empty. */
    static String each(String text, UnaryOperator<String> change) {
        return words(text).stream().map(change).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Returns the index of the bracket that closes the one at {@code open}, or the text's length if there is none. */
    static int closing(String text, int open) {
        char close = text.charAt(open) == '(' ? ')' : '}';
        int at = open + 1;
        for (int nested = 0; at < text.length() && (nested > 0 || text.charAt(at) != close); at++) {
            nested += text.charAt(at) == text.charAt(open) ? 1 : text.charAt(at) == close ? -1 : 0;
        }
        return at;
    }

    /**
     * Returns the first index, from {@code start} on and outside every $(...), of any of the given characters, or -1.
     */
    static int find(String text, String characters, int start) {
        for (int at = start; at < text.length(); at++) {
            if (text.startsWith("$(", at) || text.startsWith("${", at)) {
                at = closing(text, at + 1);
            } else if (text.startsWith("$$", at)) {
                at++;
            } else if (characters.indexOf(text.charAt(at)) >= 0) {
                return at;
            }
        }
        return -1;
    }

    /** Splits a text into at most {@code most} parts, at the commas that are outside brackets of the given kind. */
    static List<String> arguments(String text, char bracket, int most) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length() && arguments.size() + 1 < most; at++) {
            if (text.charAt(at) == bracket) {
                at = closing(text, at);
            } else if (text.charAt(at) == ',') {
                arguments.add(text.substring(start, at));
                start = at + 1;
            }
        }
        arguments.add(text.substring(start));
        return arguments;
    }

    /** What the % of a pattern stands for in a word; null if the word does not match. */
    static @Nullable String stem(String pattern, String word) {
        int percent = pattern.indexOf('%');
        if (percent < 0) {
            return pattern.equals(word) ? "" : null;
        }
        String end = pattern.substring(percent + 1);
        return word.length() >= pattern.length() - 1
                        && word.startsWith(pattern.substring(0, percent))
                        && word.endsWith(end)
                ? word.substring(percent, word.length() - end.length())
                : null;
    }

    /** A pattern with a stem in the place of its %. */
    static String fill(String pattern, String stem) {
        int percent = pattern.indexOf('%');
        return percent < 0 ? pattern : pattern.substring(0, percent) + stem + pattern.substring(percent + 1);
    }

    /** A path up to and including its last slash. */
    static String folder(String word) {
        return word.substring(0, word.lastIndexOf('/') + 1);
    }
}
