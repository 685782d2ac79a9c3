package org.jgeoclaw.application.make;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The functions of GNU make whose value depends on nothing but the text of their arguments. */
final class MakeFunctions {
    /** How many arguments each function takes. The last argument may hold commas. */
    static final Map<String, Integer> ARGUMENTS = Map.ofEntries(
            Map.entry("subst", 3),
            Map.entry("patsubst", 3),
            Map.entry("wordlist", 3),
            Map.entry("findstring", 2),
            Map.entry("filter", 2),
            Map.entry("filter-out", 2),
            Map.entry("word", 2),
            Map.entry("addprefix", 2),
            Map.entry("addsuffix", 2),
            Map.entry("join", 2),
            Map.entry("strip", 1),
            Map.entry("sort", 1),
            Map.entry("words", 1),
            Map.entry("firstword", 1),
            Map.entry("lastword", 1),
            Map.entry("dir", 1),
            Map.entry("notdir", 1),
            Map.entry("suffix", 1),
            Map.entry("basename", 1));

    private MakeFunctions() {}

    static String apply(String name, List<String> operands, Place place) {
        String first = operands.get(0);
        String text = operands.get(operands.size() - 1);
        List<String> words = MakeText.words(text);
        if (name.matches("patsubst|filter.*") && String.join(",", operands).contains("\\%")) {
            throw place.unknown("\\% in a pattern");
        }
        return switch (name) {
            case "subst" -> first.isEmpty() ? text + operands.get(1) : text.replace(first, operands.get(1));
            case "patsubst" -> MakeText.each(text, word -> replace(first, operands.get(1), word));
            case "findstring" -> text.contains(first) ? first : "";
            case "filter" -> MakeText.each(text, word -> matchesAny(first, word) ? word : "");
            case "filter-out" -> MakeText.each(text, word -> matchesAny(first, word) ? "" : word);
            case "word" -> slice(words, index(first, 1, place), index(first, 1, place));
            case "wordlist" -> slice(words, index(first, 1, place), index(operands.get(1), 0, place));
            case "firstword" -> slice(words, 1, 1);
            case "lastword" -> words.isEmpty() ? "" : words.get(words.size() - 1);
            case "words" -> String.valueOf(words.size());
            case "addprefix" -> MakeText.each(text, word -> first + word);
            case "addsuffix" -> MakeText.each(text, word -> word + first);
            case "join" -> join(MakeText.words(first), words);
            case "strip" -> String.join(" ", words);
            case "sort" -> String.join(" ", new TreeSet<>(words));
            case "dir" -> MakeText.each(text, word -> word.contains("/") ? MakeText.folder(word) : "./");
            case "notdir" ->
                keepingGaps(words, word -> word.substring(MakeText.folder(word).length()));
            case "suffix" -> MakeText.each(text, word -> word.substring(suffixAt(word)));
            case "basename" -> keepingGaps(words, word -> word.substring(0, suffixAt(word)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Changes each word, and keeps the spaces around one that becomes empty, since a later $(if ...) can see them. */
    private static String keepingGaps(List<String> words, UnaryOperator<String> change) {
        return words.stream().map(change).collect(Collectors.joining(" "));
    }

    private static String replace(String pattern, String replacement, String word) {
        String stem = MakeText.stem(pattern, word);
        return stem == null ? word : pattern.contains("%") ? MakeText.fill(replacement, stem) : replacement;
    }

    private static boolean matchesAny(String patterns, String word) {
        return MakeText.words(patterns).stream().anyMatch(pattern -> MakeText.stem(pattern, word) != null);
    }

    private static int index(String text, int least, Place place) {
        if (!text.strip().matches("\\d{1,9}") || Integer.parseInt(text.strip()) < least) {
            throw place.stop("'" + text + "' is not the number of a word");
        }
        return Integer.parseInt(text.strip());
    }

    private static String slice(List<String> words, int first, int last) {
        int end = Math.min(last, words.size());
        return first > end ? "" : String.join(" ", words.subList(first - 1, end));
    }

    private static String join(List<String> left, List<String> right) {
        return IntStream.rangeClosed(1, Math.max(left.size(), right.size()))
                .mapToObj(n -> slice(left, n, n) + slice(right, n, n))
                .collect(Collectors.joining(" "));
    }

    private static int suffixAt(String word) {
        return word.lastIndexOf('.') > word.lastIndexOf('/') ? word.lastIndexOf('.') : word.length();
    }
}
