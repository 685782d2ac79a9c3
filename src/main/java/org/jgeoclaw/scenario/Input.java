package org.jgeoclaw.scenario;

import java.util.List;

/**
 * A file or a region as its user knows it, and what has become of it in a scenario.
 *
 * @param name how a message about it starts, such as "regions.data, line 9: region 2"
 * @param type of its parts
 * @param parts the scenario's own objects. There are several where the domain sees it on two turns of the globe, and
 *     there may be none where it does not see it at all
 */
public record Input(String name, Class<?> type, List<?> parts) {
    public Input {
        parts = List.copyOf(parts);
    }

    public <T> List<T> parts(Class<T> as) {
        return parts.stream().map(as::cast).toList();
    }
}
