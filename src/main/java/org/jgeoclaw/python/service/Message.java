package org.jgeoclaw.python.service;

import java.nio.file.Path;
import java.util.List;

/**
 * A request from the clawpack package, or the reply to one. The first word is a request's operation, or a reply's
 * outcome.
 */
public record Message(List<String> words, List<double[]> arrays) {
    static final String SUCCESS = "";

    static Message reply(double[]... arrays) {
        return new Message(List.of(SUCCESS), List.of(arrays));
    }

    String word(int index) {
        return words.get(index);
    }

    Path path(int index) {
        return Path.of(word(index));
    }

    double[] array(int index) {
        return arrays.get(index);
    }
}
