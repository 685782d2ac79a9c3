import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.waves.Soliton;

/** A periodic train of solitons, 0.32 m high on water 1 m deep, of which every second goes the other way. */
final class Solitons implements Hooks.InitialState {
    private final Soliton soliton;
    private final double spacing;

    Solitons(Problem problem) {
        soliton = new Soliton(problem.gravity(), 1, 0.32);
        spacing = problem.number("setprob.data", "spacing");
    }

    @Override
    public void initialState(Cells cells) {
        boolean line = cells.dimensions() == 1;
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                double along = line ? cells.x(i) : (cells.x(i) + cells.y(j)) / Math.sqrt(2);
                double fromMeeting = Math.IEEEremainder(along, 2 * spacing);
                double ahead = spacing / 2 - Math.abs(fromMeeting);
                // Means over cells, so that a soliton shows on levels that are too coarse to resolve it.
                double half = cells.dx() / 2;
                WaterColumn column = WaterColumn.mean(soliton::at, ahead - half, ahead + half);
                cells.setColumn(i, j, column, (line ? 0 : Math.PI / 4) + (fromMeeting > 0 ? Math.PI : 0));
            }
        }
    }
}
