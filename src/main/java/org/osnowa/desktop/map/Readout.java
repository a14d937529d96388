package org.osnowa.desktop.map;

import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.project.settings.SeriesChoice;

/** The words for a place on the map and for its scale. */
public final class Readout {
    /** Along a meridian. */
    private static final double METRES_PER_DEGREE = 111_200;

    private Readout() {}

    /** North and east, and latitude and longitude on the map's own datum. */
    public static String place(MapScene scene, Position at) {
        if (scene.schematic()) {
            return "";
        }
        int decimals = scene.unit().isPresent() ? 2 : 6;
        String grid = "N " + Decimals.fixed(at.north(), decimals) + "  E " + Decimals.fixed(at.east(), decimals);
        Crs crs = scene.crs();
        try {
            if (crs == null) {
                return grid;
            }
            Position degrees = crs.projection().toGeographic(at);
            return Math.abs(degrees.north()) <= 90 && Math.abs(degrees.east()) <= 360
                    ? (crs.isGeographic() ? "" : grid + "    ") + degrees(degrees.north(), "NS") + " "
                            + degrees(degrees.east(), "EW")
                    : grid;
        } catch (DataException beyondTheProjection) {
            return grid;
        }
    }

    private static String degrees(double value, String sides) {
        return Decimals.fixed(Math.abs(value), 5) + "°" + sides.charAt(value < 0 ? 1 : 0);
    }

    /** Empty for a schematic. */
    public static String scale(MapScene scene, Viewport view) {
        double denominator = view.scaleDenominator() * metres(scene);
        return scene.schematic()
                ? ""
                : "1:" + Decimals.shortest(Decimals.rounded(denominator, denominator < 10 ? 2 : 0));
    }

    /** Throws {@link IllegalArgumentException} for what is no scale. */
    public static Viewport atScale(String typed, MapScene scene, Viewport view) {
        return new Viewport(
                view.centre(),
                SeriesChoice.denominator(typed) * Viewport.PIXEL_SIZE / metres(scene),
                view.width(),
                view.height());
    }

    private static double metres(MapScene scene) {
        Crs crs = scene.crs();
        return scene.unit()
                .map(unit -> unit.toBase(1))
                .orElse(crs != null && crs.isGeographic() ? METRES_PER_DEGREE : 1);
    }
}
