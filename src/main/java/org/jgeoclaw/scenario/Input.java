package org.jgeoclaw.scenario;

import java.util.List;

/**
 * A file or a region as the user knows it, and the objects that it has become in a scenario.
 *
 * @param name how a message about it starts, such as "regions.data, line 9: region 2"
 * @param type the class of its parts
 * @param parts the scenario's objects for it. There are several if the domain meets it at longitudes 360 degrees apart,
 *     and there may be none if the domain does not meet it at all
 */
public record Input(String name, Class<?> type, List<?> parts) {
    public Input {
        parts = List.copyOf(parts);
    }

    public <T> List<T> parts(Class<T> as) {
        return parts.stream().map(as::cast).toList();
    }
}
