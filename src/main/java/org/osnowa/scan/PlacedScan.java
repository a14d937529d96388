package org.osnowa.scan;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.ClippedRaster;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.SheetFrames;

/**
 * A scan with the corners of its neat line, which are known to fit its sheet.
 *
 * @param corners north-west, north-east, south-east, south-west, with the row as north
 */
public record PlacedScan(Scan scan, SheetOnPaper sheet, List<Position> corners) {
    /** Paper shrinks by up to a hundredth, and more across its grain than along; scanners add a little. */
    private static final double MOST_STRETCH = 0.02;

    private static final double NOTED_STRETCH = 0.008;
    private static final double MOST_RESIDUAL_MILLIMETRES = 1.5;

    /** A stated resolution that gives more shrinkage than this is not the scanner's. */
    private static final double MOST_SHRINKAGE = 0.03;

    /** Throws a {@link DataException} where the corners do not fit. */
    public static PlacedScan checked(Scan scan, SheetOnPaper sheet, List<Position> corners, Job job) {
        SheetOnPaper.Misfit misfit = sheet.misfit(corners);
        if (misfit.mirrored()) {
            throw new DataException(message("The corners of {0} must run clockwise from the north-west.", scan.file()));
        }
        if (misfit.stretch() > MOST_STRETCH || !(misfit.worstResidual() <= MOST_RESIDUAL_MILLIMETRES)) {
            throw new DataException(message(
                    "The frame in {0} does not fit sheet {1}: its proportions are out by {2} %,"
                            + " and its corners by {3} mm. Check the label and the corners.",
                    scan.file(),
                    sheet.sheet().name(),
                    Decimals.fixed(Math.min(999, 100 * misfit.stretch()), 1),
                    Decimals.fixed(Math.min(999, misfit.worstResidual()), 1)));
        }
        // A trapezium is narrower towards the pole, which shows where its north is.
        double turned = sheet.misfit(
                        IntStream.of(2, 3, 0, 1).mapToObj(corners::get).toList())
                .worstResidual();
        if (misfit.worstResidual() > MOST_RESIDUAL_MILLIMETRES / 4 && turned < misfit.worstResidual() / 3) {
            throw new DataException(message(
                    "The frame in {0} fits sheet {1} far better upside down. Turn the scan,"
                            + " or give its {--corners} from the map's north-west.",
                    scan.file(), sheet.sheet().name()));
        }
        if (misfit.stretch() > NOTED_STRETCH) {
            job.warn(message(
                    "The proportions of {0} are out by {1} %, which is much for"
                            + " paper. Check the label and the corners.",
                    scan.file(), Decimals.fixed(100 * misfit.stretch(), 1)));
        }
        return new PlacedScan(scan, sheet, corners);
    }

    public SheetOnPaper.Misfit misfit() {
        return sheet.misfit(corners);
    }

    /** The user's, or else the file's where that is credible. Throws where the user's does not fit. */
    public OptionalDouble resolution(Optional<Double> given) {
        double size =
                given.map(dots -> misfit().pixelsPerMillimetre() * 25.4 / dots).orElse(1.0);
        if (Math.abs(size - 1) > 2 * MOST_SHRINKAGE) {
            throw new DataException(message(
                    "At this {--dpi}, the frame in {0} is {1} % of the size of"
                            + " sheet {2}. Check the label and the resolution.",
                    scan.file(), Decimals.fixed(100 * size, 0), sheet.sheet().name()));
        }
        return given.map(OptionalDouble::of)
                .orElseGet(() -> scan.dotsPerInch().stream()
                        .filter(dots -> Math.abs(misfit().pixelsPerMillimetre() * 25.4 / dots - 1) < MOST_SHRINKAGE)
                        .findFirst());
    }

    /** A side's length on the paper in millimetres. Without a resolution, the sides are taken as right on the whole. */
    public double measured(int side, OptionalDouble dotsPerInch) {
        return corners.get(side).distanceTo(corners.get((side + 1) % 4))
                / (dotsPerInch.isPresent() ? dotsPerInch.getAsDouble() / 25.4 : misfit().pixelsPerMillimetre());
    }

    /** Without its collar, and with pixels of about the scan's own size. */
    public void write(Path file, Crs crs, Job job) throws IOException {
        job.stage(tr("Writing {0}", sheet.sheet().name()));
        Geometry outline = Shapes.polygon(SheetFrames.outline(sheet.sheet(), sheet.systems(), crs));
        Reprojection toGrid = sheet.systems().between(crs, sheet.grid());
        UnaryOperator<Position> toPixels = sheet.toPixels(corners);
        double pixel = Math.sqrt(outline.getArea() / Shapes.polygon(corners).getArea());
        new ClippedRaster(
                        outline,
                        // Scans of one resolution then share one grid of pixels.
                        ClippedRaster.upright(new BigDecimal(pixel, new MathContext(2)).doubleValue()),
                        crs,
                        at -> toPixels.apply(toGrid.apply(at)))
                .write(file, scan, job);
    }
}
