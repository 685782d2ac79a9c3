package org.jgeoclaw.python.service;

/** Spreads a selection of grid points to their four neighbours, one ring at a time. */
final class Flood {
    private final double[] chosen;
    private final double[] open;
    private final int[] queue;
    private int tail;

    private Flood(double[] chosen, double[] open) {
        this.chosen = chosen;
        this.open = open;
        queue = new int[chosen.length];
    }

    /**
     * Spreads the selection. The request's arrays are the number of columns and the most rings; the chosen points; and
     * the points that may join them.
     */
    static Message spread(Message request) {
        int columns = (int) request.array(0)[0];
        double rings = request.array(0)[1];
        Flood flood = new Flood(request.array(1).clone(), request.array(2));
        for (int point = 0; point < flood.chosen.length; point++) {
            if (flood.chosen[point] == 1) {
                flood.queue[flood.tail++] = point;
            }
        }
        for (int ring = 0, head = 0; ring < rings && head < flood.tail; ring++) {
            for (int end = flood.tail; head < end; head++) {
                int point = flood.queue[head];
                flood.reach(point - columns);
                flood.reach(point + columns);
                flood.reach(point % columns > 0 ? point - 1 : -1);
                flood.reach(point % columns < columns - 1 ? point + 1 : -1);
            }
        }
        return Message.reply(flood.chosen);
    }

    private void reach(int point) {
        if (point >= 0 && point < chosen.length && chosen[point] == 0 && open[point] != 0) {
            chosen[point] = 1;
            queue[tail++] = point;
        }
    }
}
