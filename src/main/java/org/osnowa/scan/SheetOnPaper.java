package org.osnowa.scan;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetFrames;
import org.osnowa.layers.sheets.SheetMeasures;
import org.osnowa.sheets.Sheet;

/**
 * A sheet's frame as it was printed, in millimetres from its middle, with north up. Corners run north-west, north-east,
 * south-east, south-west, and sides from each to the next.
 */
public final class SheetOnPaper {
    /** The side of a common sheet. */
    private static final double USUAL_MILLIMETRES = 400;

    /**
     * How four corners in a scan differ from the frame.
     *
     * @param stretch by how much the scale in one direction exceeds that in another, as a share
     * @param residuals what an affine transformation leaves at each corner, in pixels
     */
    public record Misfit(double pixelsPerMillimetre, double stretch, boolean mirrored, List<Position> residuals) {
        /** In millimetres. */
        public double worstResidual() {
            return residuals.stream().mapToDouble(Position::length).max().orElseThrow() / pixelsPerMillimetre;
        }
    }

    private final Sheet sheet;
    private final SeriesSystems systems;
    private final Position middle;
    private final List<Position> corners;
    private final List<Position> outline;
    private final RealMatrix design;
    private final RealMatrix solver;

    public SheetOnPaper(Sheet sheet, SeriesSystems systems) {
        this.sheet = sheet;
        this.systems = systems;
        List<Position> grid = SheetMeasures.of(sheet, systems).grid();
        middle = Position.mean(grid);
        corners =
                IntStream.of(3, 2, 1, 0).mapToObj(grid::get).map(this::onPaper).toList();
        outline = SheetFrames.outline(sheet, systems, grid()).stream()
                .map(this::onPaper)
                .toList();
        design = MatrixUtils.createRealMatrix(corners.stream()
                .map(at -> new double[] {at.east(), at.north(), 1})
                .toArray(double[][]::new));
        solver = new QRDecomposition(design).getSolver().getInverse();
    }

    public Sheet sheet() {
        return sheet;
    }

    public SeriesSystems systems() {
        return systems;
    }

    /** The projection that it was drawn in. */
    public Crs grid() {
        return systems.mapGrid(sheet);
    }

    private Position onPaper(Position inGrid) {
        return inGrid.minus(middle).times(1000.0 / sheet.scale());
    }

    public double side(int k) {
        return corners.get(k).distanceTo(corners.get((k + 1) % 4));
    }

    double relativeSize() {
        return Math.max(1, Math.sqrt(side(0) * side(1)) / USUAL_MILLIMETRES);
    }

    /** How far a side's middle lies outside the straight line between its corners. */
    double bulge(int k) {
        Position along = corners.get((k + 1) % 4).minus(corners.get(k)).times(1 / side(k));
        return outline.stream()
                .map(at -> at.minus(corners.get(k)))
                .filter(at -> at.dot(along) > 0.05 * side(k)
                        && at.dot(along) < 0.95 * side(k)
                        && Math.abs(at.dot(along.right())) < 0.1 * side((k + 1) % 4))
                .filter(at -> Math.abs(at.dot(along) / side(k) - 0.5) < 0.3)
                .mapToDouble(
                        at -> -at.dot(along.right()) / (4 * at.dot(along) / side(k) * (1 - at.dot(along) / side(k))))
                .average()
                .orElse(0);
    }

    /** The corners in a scan have the row as north. */
    public Misfit misfit(List<Position> pixels) {
        RealMatrix seen = MatrixUtils.createRealMatrix(
                pixels.stream().map(at -> new double[] {at.east(), at.north()}).toArray(double[][]::new));
        RealMatrix affine = solver.multiply(seen);
        RealMatrix left = seen.subtract(design.multiply(affine));
        RealMatrix linear = affine.getSubMatrix(0, 1, 0, 1);
        double[] scales = new SingularValueDecomposition(linear).getSingularValues();
        return new Misfit(
                Math.sqrt(scales[0] * scales[1]),
                scales[1] > 0 ? scales[0] / scales[1] - 1 : Double.POSITIVE_INFINITY,
                // Rows count downward, so a true picture turns the sense.
                new LUDecomposition(linear).getDeterminant() > 0,
                IntStream.range(0, 4)
                        .mapToObj(k -> new Position(left.getEntry(k, 1), left.getEntry(k, 0)))
                        .toList());
    }

    /**
     * The projective transformation from the grid to a scan that meets its four corners exactly, so that sheets join.
     */
    public UnaryOperator<Position> toPixels(List<Position> pixels) {
        double[][] rows = new double[8][];
        double[] wanted = new double[8];
        for (int k = 0; k < 4; k++) {
            double x = corners.get(k).east();
            double y = corners.get(k).north();
            wanted[2 * k] = pixels.get(k).east();
            wanted[2 * k + 1] = pixels.get(k).north();
            rows[2 * k] = new double[] {x, y, 1, 0, 0, 0, -x * wanted[2 * k], -y * wanted[2 * k]};
            rows[2 * k + 1] = new double[] {0, 0, 0, x, y, 1, -x * wanted[2 * k + 1], -y * wanted[2 * k + 1]};
        }
        double[] h = new LUDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .solve(MatrixUtils.createRealVector(wanted))
                .toArray();
        return inGrid -> {
            Position at = onPaper(inGrid);
            return new Position(
                            h[3] * at.east() + h[4] * at.north() + h[5], h[0] * at.east() + h[1] * at.north() + h[2])
                    .times(1 / (h[6] * at.east() + h[7] * at.north() + 1));
        };
    }
}
