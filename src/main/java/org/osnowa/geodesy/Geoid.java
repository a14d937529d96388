package org.osnowa.geodesy;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How far the zero of the heights lies above the ellipsoid. */
public sealed interface Geoid {
    /** In metres, at a latitude and longitude in degrees; not a number where the model has none. */
    double undulation(Position geographic);

    /** The deflection of the vertical that its slope gives, in radians: ξ as north and η as east. */
    Position deflection(Position geographic, Ellipsoid ellipsoid);

    /** The same everywhere. */
    record Constant(double metres) implements Geoid {
        @Override
        public double undulation(Position geographic) {
            return metres;
        }

        @Override
        public Position deflection(Position geographic, Ellipsoid ellipsoid) {
            return Position.ORIGIN;
        }
    }

    /** A grid with any finer subgrids. A place takes the finest that has a value there. */
    record Grids(List<Grid> all) implements Geoid {
        public Grids {
            all = all.stream()
                    .sorted(Comparator.comparingDouble(grid -> grid.step().length()))
                    .toList();
        }

        private Grid at(Position geographic) {
            for (Grid grid : all.subList(0, all.size() - 1)) {
                if (!Double.isNaN(grid.undulation(geographic))) {
                    return grid;
                }
            }
            return all.get(all.size() - 1);
        }

        @Override
        public double undulation(Position geographic) {
            return at(geographic).undulation(geographic);
        }

        @Override
        public Position deflection(Position geographic, Ellipsoid ellipsoid) {
            return at(geographic).deflection(geographic, ellipsoid);
        }

        /** The {@link Grid#around} of each. */
        public Grids around(List<Position> places, double degrees) {
            return new Grids(
                    all.stream().map(grid -> grid.around(places, degrees)).toList());
        }
    }

    /** Nodes in even steps of latitude and longitude, interpolated bilinearly. */
    final class Grid implements Geoid {
        /** A place this share of a cell beyond the edge is on it, and a node with less weight does not count. */
        private static final double ROUNDING = 1e-7;

        private final Position southWest;
        private final Position step;
        private final int columns;
        private final float[] nodes;

        /** The nodes go row by row from the south-west; a void is not a number. */
        public Grid(Position southWest, Position step, int columns, float[] nodes) {
            this.southWest = southWest;
            this.step = step;
            this.columns = columns;
            this.nodes = nodes;
        }

        public Position southWest() {
            return southWest;
        }

        public Position step() {
            return step;
        }

        public int rows() {
            return nodes.length / columns;
        }

        public int columns() {
            return columns;
        }

        public float node(int number) {
            return nodes[number];
        }

        /**
         * The part that gives the same values and slopes within so many degrees of these places. It is the whole grid
         * where there are no places, or none lies on it.
         */
        public Grid around(List<Position> places, double degrees) {
            List<Position> cells = places.stream()
                    .filter(place -> !Double.isNaN(undulation(place)))
                    .map(this::cell)
                    .toList();
            if (cells.isEmpty()) {
                return this;
            }
            // A slope reaches half a cell further than a value does.
            double moreRows = degrees / step.north() + 1;
            double moreColumns = degrees / step.east() + 1;
            DoubleSummaryStatistics up =
                    cells.stream().mapToDouble(Position::north).summaryStatistics();
            DoubleSummaryStatistics across =
                    cells.stream().mapToDouble(Position::east).summaryStatistics();
            int south = (int) Math.max(0, Math.floor(up.getMin() - moreRows));
            int north = (int) Math.min(rows() - 1, Math.ceil(up.getMax() + moreRows));
            int west = (int) Math.floor(across.getMin() - moreColumns);
            int east = (int) Math.ceil(across.getMax() + moreColumns);
            // Near the seam of a grid that goes round the Earth, whole rows are kept, so that it still closes.
            boolean atSeam = (west < 0 || east >= columns) && columns * step.east() > 360 - step.east() / 2;
            west = atSeam ? 0 : Math.max(0, west);
            int width = atSeam ? columns : Math.min(columns - 1, east) - west + 1;
            float[] part = new float[(north - south + 1) * width];
            for (int row = south; row <= north; row++) {
                System.arraycopy(nodes, row * columns + west, part, (row - south) * width, width);
            }
            return new Grid(southWest.plus(new Position(south * step.north(), west * step.east())), step, width, part);
        }

        /** The place in rows and columns from the first node. */
        private Position cell(Position geographic) {
            double eastward = geographic.east() - southWest.east();
            return new Position(
                    (geographic.north() - southWest.north()) / step.north(),
                    (eastward - 360 * Math.floor(eastward / 360 + 1e-12)) / step.east());
        }

        @Override
        public double undulation(Position geographic) {
            Position cell = cell(geographic);
            double row = cell.north();
            double column = cell.east();
            int south = (int) Math.floor(row);
            int west = (int) Math.floor(column);
            double north = row - south;
            double east = column - west;
            return share(south, west, (1 - north) * (1 - east))
                    + share(south, west + 1, (1 - north) * east)
                    + share(south + 1, west, north * (1 - east))
                    + share(south + 1, west + 1, north * east);
        }

        private double share(int row, int column, double weight) {
            boolean wraps = column == columns && Math.abs(columns * step.east() - 360) < 1e-3 * step.east();
            boolean inside = row >= 0 && row < nodes.length / columns && column >= 0 && (column < columns || wraps);
            double node = inside ? nodes[row * columns + (wraps ? 0 : column)] : Double.NaN;
            return weight < ROUNDING && Double.isNaN(node) ? 0 : weight * node;
        }

        /** Across one cell, so that it does not jump at the cells' edges. */
        @Override
        public Position deflection(Position geographic, Ellipsoid ellipsoid) {
            double latitude = geographic.north();
            return new Position(
                    -slope(geographic, new Position(step.north(), 0)) / ellipsoid.meridianRadius(latitude),
                    -slope(geographic, new Position(0, step.east()))
                            / (ellipsoid.normalRadius(latitude) * Math.cos(Math.toRadians(latitude))));
        }

        /** Beside an edge or a void, only the other half of the way counts. */
        private double slope(Position at, Position across) {
            double here = undulation(at);
            double ahead = undulation(at.plus(across.times(0.5))) - here;
            double behind = here - undulation(at.minus(across.times(0.5)));
            return (Double.isNaN(ahead) ? 2 * behind : Double.isNaN(behind) ? 2 * ahead : ahead + behind)
                    / Math.toRadians(across.length());
        }
    }
}
