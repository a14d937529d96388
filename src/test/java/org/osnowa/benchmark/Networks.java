package org.osnowa.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.core.Decimals;
import org.osnowa.core.IntList;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;

/**
 * Synthetic networks in PL-2000 zone 7, as CSV files. Each point has directions (10 cc) to its neighbours, and each
 * line
 * a distance (3 mm).
 */
public final class Networks {
    private static final Position ORIGIN = new Position(5_700_000, 7_500_000);
    private static final double SPACING = 300;

    private final Random random = new Random(1);
    private final List<Position> points = new ArrayList<>();
    private final BitSet fixed = new BitSet();
    private final List<IntList> sights = new ArrayList<>();

    private Networks() {}

    /** Rows × columns points, each joined to its eight neighbours; pairs of them are fixed along the border. */
    public static Networks grid(int rows, int columns) {
        Networks network = new Networks();
        network.addGrid(rows, columns, ORIGIN.minus(new Position(0, SPACING * columns / 2)), true);
        return network;
    }

    /** Dense towns far apart, each tied to the next at two corners. */
    public static Networks clusters(int count, int side) {
        Networks network = new Networks();
        int across = (int) Math.ceil(Math.sqrt(count));
        int size = side * side;
        for (int k = 0; k < count; k++) {
            network.addGrid(
                    side,
                    side,
                    ORIGIN.plus(new Position(k / across, k % across - across / 2.0).times(2 * SPACING * side)),
                    k % 3 == 0);
            for (int earlier : new int[] {k % across == 0 ? -1 : k - 1, k - across}) {
                if (earlier >= 0) {
                    network.join(k * size, earlier * size + size - 1);
                    network.join(k * size + side - 1, earlier * size + size - side);
                }
            }
        }
        return network;
    }

    /** One station, with one fixed backsight and so many targets. */
    public static Networks star(int targets) {
        Networks network = new Networks();
        network.add(ORIGIN);
        for (int k = 1; k <= targets + 1; k++) {
            network.add(ORIGIN.plus(
                    Position.polar(network.random.nextDouble(Angles.FULL_CIRCLE), network.random.nextDouble(20, 900))));
            network.sights.get(0).add(k);
        }
        network.fixed.set(0, 2);
        return network;
    }

    /** Returns the folder. So many distances are spoiled by 0.2 m. */
    public Path write(Path folder, boolean rough, int blunders) throws IOException {
        return write(folder, rough, blunders, new Random(2));
    }

    Path write(Path folder, boolean rough, int blunders, Random noise) throws IOException {
        Files.createDirectories(folder);

        try (Writer out = Files.newBufferedWriter(folder.resolve("points.csv"))) {
            out.write("id,north,east,role\n");
            for (int k = 0; k < points.size(); k++) {
                Position at = points.get(k)
                        .plus(new Position(noise.nextGaussian(), noise.nextGaussian()).times(fixed.get(k) ? 0 : 0.2));
                out.write("P" + k
                        + (rough || fixed.get(k)
                                ? "," + Decimals.fixed(at.north(), 4) + "," + Decimals.fixed(at.east(), 4)
                                : ",,")
                        + (fixed.get(k) ? ",fixed\n" : ",free\n"));
            }
        }
        Set<Integer> spoiled = new Random(3)
                .ints(0, points.size() * 9 / 10)
                .distinct()
                .limit(blunders)
                .boxed()
                .collect(Collectors.toSet());
        try (Writer out = Files.newBufferedWriter(folder.resolve("observations.csv"))) {
            out.write("type,station,target,value,unit,sd\n");
            for (int k = 0; k < points.size(); k++) {
                double zero = noise.nextDouble(Angles.FULL_CIRCLE);
                for (int target : sights.get(k).toArray()) {
                    Position step = points.get(target).minus(points.get(k));
                    String ends = ",P" + k + ",P" + target + ",";
                    out.write("direction" + ends
                            + Unit.GON.format(Angles.positive(
                                    step.azimuth() - zero + Unit.GON.smallToBase(10 * noise.nextGaussian())))
                            + ",gon,10\n");
                    if (target > k) {
                        out.write("distance" + ends
                                + Unit.M.format(
                                        step.length() + 0.003 * noise.nextGaussian() + (spoiled.remove(k) ? 0.2 : 0))
                                + ",m,3\n");
                    }
                }
            }
        }
        return folder;
    }

    private void addGrid(int rows, int columns, Position corner, boolean controlled) {
        int first = points.size();
        for (int k = 0; k < rows * columns; k++) {
            int row = k / columns;
            int column = k % columns;
            add(corner.plus(new Position(row, column).times(SPACING))
                    .plus(new Position(random.nextDouble(-80, 80), random.nextDouble(-80, 80))));
            for (int[] step : new int[][] {{0, -1}, {-1, -1}, {-1, 0}, {-1, 1}}) {
                if (row + step[0] >= 0 && column + step[1] >= 0 && column + step[1] < columns) {
                    join(first + k, first + k + step[0] * columns + step[1]);
                }
            }
            if (controlled && isControl(row, rows, column, columns)) {
                fixed.set(first + k);
                fixed.set(first + k + (row == 0 ? columns : -columns));
            }
        }
    }

    private static boolean isControl(int row, int rows, int column, int columns) {
        boolean rowEnd = row == 0 || row == rows - 1;
        boolean columnEnd = column == 0 || column == columns - 1;
        return (rowEnd || columnEnd) && (rowEnd || row % 10 == 0) && (columnEnd || column % 10 == 0);
    }

    private void add(Position position) {
        points.add(new Position(Math.rint(position.north() * 1e4) / 1e4, Math.rint(position.east() * 1e4) / 1e4));
        sights.add(new IntList());
    }

    private void join(int first, int second) {
        sights.get(first).add(second);
        sights.get(second).add(first);
    }
}
