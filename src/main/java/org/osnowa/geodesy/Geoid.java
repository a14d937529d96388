package org.osnowa.geodesy;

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

        @Override
        public double undulation(Position geographic) {
            double row = (geographic.north() - southWest.north()) / step.north();
            double eastward = geographic.east() - southWest.east();
            double column = (eastward - 360 * Math.floor(eastward / 360 + 1e-12)) / step.east();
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
