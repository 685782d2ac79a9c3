package org.jgeoclaw.model;

/**
 * The constants that every model shares.
 *
 * @param dryTolerance the depth below which a cell is dry
 * @param speedLimit the greatest flow speed; faster water is slowed to it
 */
public record Water(double gravity, double seaLevel, double dryTolerance, double speedLimit) {
    /** Slows the flow in one cell of a state to the limit, keeping its direction. */
    public void limitSpeed(double[][] state, int cell) {
        double factor = slowing(state[Field.DEPTH][cell], state[Field.X_MOMENTUM][cell], state[Field.Y_MOMENTUM][cell]);
        state[Field.X_MOMENTUM][cell] *= factor;
        state[Field.Y_MOMENTUM][cell] *= factor;
    }

    /** The factor, at most 1, by which the momenta must be multiplied to keep the flow within the speed limit. */
    public double slowing(double h, double hu, double hv) {
        double most = speedLimit * h;
        double squared = hu * hu + hv * hv;
        return squared > most * most ? most / Math.sqrt(squared) : 1;
    }
}
