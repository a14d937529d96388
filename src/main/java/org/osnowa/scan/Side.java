package org.osnowa.scan;

import java.util.List;
import org.osnowa.geodesy.Position;

/**
 * The four sides of a picture, clockwise. Each has its own axes: <i>along</i> it, from its middle, and <i>inward</i>,
 * from the picture's edge.
 */
enum Side {
    TOP,
    RIGHT,
    BOTTOM,
    LEFT;

    static final List<Side> ALL = List.of(values());

    /** A picture's size is its height as north and its width as east. */
    double length(Position size) {
        return this == TOP || this == BOTTOM ? size.east() : size.north();
    }

    double depth(Position size) {
        return this == TOP || this == BOTTOM ? size.north() : size.east();
    }

    /** The row as north and the column as east. */
    Position place(double along, double inward, Position size) {
        return switch (this) {
            case TOP -> new Position(inward, size.east() / 2 + along);
            case RIGHT -> new Position(size.north() / 2 + along, size.east() - inward);
            case BOTTOM -> new Position(size.north() - inward, size.east() / 2 - along);
            case LEFT -> new Position(size.north() / 2 - along, inward);
        };
    }
}
