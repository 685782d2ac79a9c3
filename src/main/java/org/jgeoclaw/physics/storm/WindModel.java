package org.jgeoclaw.physics.storm;

/** The parametric models of a storm. */
public enum WindModel {
    HOLLAND_1980(1, "Holland 1980"),
    HOLLAND_2010(2, "Holland 2010"),
    CHAVAS_LIN_EMANUEL(3, "Chavas-Lin-Emanuel"),
    SLOSH(4, "SLOSH"),
    RANKINE(5, "Rankine"),
    MODIFIED_RANKINE(6, "modified Rankine"),
    DE_MARIA(7, "DeMaria"),
    HOLLAND_2008(8, "Holland 2008"),
    WILLOUGHBY(9, "Willoughby");

    /** Holland 2010 is fitted to a wind of {@link #OUTER_WIND} at this distance from the eye. */
    public static final double OUTER_RADIUS = 500e3;

    static final double OUTER_WIND = 10;

    private final int number;
    private final String label;

    WindModel(int number, String label) {
        this.number = number;
        this.label = label;
    }

    /** GeoClaw's number for it. The models are in this order. */
    public int number() {
        return number;
    }

    public String label() {
        return label;
    }
}
