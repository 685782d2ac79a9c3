package org.jgeoclaw.tools.compare;

/** What the two sides are called in findings. */
public record Sides(String first, String second) {
    String name(boolean isFirst) {
        return isFirst ? first : second;
    }

    public String onlyIn(boolean isFirst) {
        return "only in " + name(isFirst);
    }

    public String contrast(Object ofFirst, Object ofSecond) {
        return ofFirst + " in " + first + ", " + ofSecond + " in " + second;
    }
}
