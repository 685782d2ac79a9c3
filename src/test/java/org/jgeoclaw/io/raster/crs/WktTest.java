package org.jgeoclaw.io.raster.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;

class WktTest {
    private static final String SECOND_VERSION = """
            COMPOUNDCRS["a + b", PROJCRS["a [ftUS]", BASEGEOGCRS["NAD83", ELLIPSOID["GRS 1980", 6378137, 298.25,
              LENGTHUNIT["metre", 1]]], CONVERSION["c", PARAMETER["Easting", 5, LENGTHUNIT["metre", 1]]], CS[Cartesian, 2],
              AXIS["easting (X)", east, ORDER[1], LENGTHUNIT["foot", 0.3048]]],
              VERTCRS["b", CS[vertical, 1], AXIS["depth (D)", down, LENGTHUNIT["fathom", 1.8288]]]]""";

    @Example
    void theSecondVersionGivesItsUnitsOnItsAxes() {
        assertEquals(
                new ReferenceSystem(
                        Coordinates.LENGTHS,
                        Optional.of(new Unit("foot", 0.3048)),
                        Optional.of(new Unit("fathom", 1.8288)),
                        true),
                Wkt.read(SECOND_VERSION));
    }

    @Example
    void esriPutsTheVerticalSystemAfterTheOtherAndGivesItsDirectionAsANumber() {
        assertEquals(
                new ReferenceSystem(Coordinates.DEGREES, Optional.empty(), Optional.of(new Unit("meter", 1)), true),
                Wkt.read("""
                        GEOGCS["GCS_WGS_1984",PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
                        VERTCS["MSL_Depth",PARAMETER["Direction",-1.0],UNIT["Meter",1.0]]"""));
    }

    @Property(tries = 300, seed = "1")
    void damagedTextGivesNoImpossibleUnit(
            @ForAll @IntRange(max = 340) int from, @ForAll @IntRange(max = 30) int length) {
        ReferenceSystem system = Wkt.read(
                new StringBuilder(SECOND_VERSION).delete(from, from + length).toString());
        assertTrue(system.horizontalUnit()
                        .or(system::verticalUnit)
                        .orElse(Unit.METRE)
                        .metres()
                > 0);
    }
}
