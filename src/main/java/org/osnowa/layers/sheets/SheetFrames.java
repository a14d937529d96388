package org.osnowa.layers.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.Sheet;

/** The outlines of sheets. Each edge of the lattice is divided alike from both sides, so neighbours share vertices. */
public final class SheetFrames {
    /** A curved edge strays from its chords by about this much on paper, in metres. */
    private static final double STRAY = 2e-6;
    /** The radius of a parallel's image at Poland's latitudes, or less. */
    private static final double BEND_METRES = 4e6;

    private SheetFrames() {}

    /** Counter-clockwise from the south-west corner, in the given system. */
    public static List<Position> outline(Sheet sheet, SeriesSystems systems, Crs crs) {
        Crs frame = systems.frame(sheet.zone());
        Reprojection reprojection = systems.between(frame, crs);
        Lattice lattice = systems.series().lattice(sheet.scale());
        double side =
                Math.max(lattice.cell().north(), 0.65 * lattice.cell().east()) * (frame.isGeographic() ? 111_000 : 1);
        int pieces = reprojection.isIdentity()
                ? 1
                : (int) Math.min(64, Math.ceil(side / Math.sqrt(8 * BEND_METRES * STRAY * sheet.scale())));
        List<Double> eastings = new ArrayList<>();
        for (long column = lattice.column(sheet.west()); lattice.westOf(column) < sheet.east(); column++) {
            divide(lattice.westOf(column), lattice.westOf(column + 1), pieces, eastings);
        }
        eastings.add(sheet.east());
        List<Double> northings = new ArrayList<>();
        divide(sheet.south(), sheet.north(), pieces, northings);
        northings.add(sheet.north());
        List<Position> outline = new ArrayList<>();
        IntStream.range(0, eastings.size() - 1).forEach(i -> outline.add(new Position(sheet.south(), eastings.get(i))));
        IntStream.range(0, pieces).forEach(i -> outline.add(new Position(northings.get(i), sheet.east())));
        IntStream.range(1, eastings.size())
                .forEach(i -> outline.add(new Position(sheet.north(), eastings.get(eastings.size() - i))));
        IntStream.range(0, pieces).forEach(i -> outline.add(new Position(northings.get(pieces - i), sheet.west())));
        outline.replaceAll(reprojection::apply);
        if (crs.isGeographic() && !reprojection.isIdentity()) {
            // A sheet at the 180° meridian stays in one piece, on its own side.
            double middle = frame.projection().toGeographic(sheet.centre()).east();
            outline.replaceAll(at -> new Position(at.north(), at.east() + 360 * Math.rint((middle - at.east()) / 360)));
        }
        return outline;
    }

    private static void divide(double from, double to, int pieces, List<Double> into) {
        for (int i = 0; i < pieces; i++) {
            into.add(from + (to - from) * i / pieces);
        }
    }
}
