package org.osnowa.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Words;
import org.osnowa.network.Computed.Partials;

/** What was observed, and between which points. Values are metres or radians. */
public sealed interface Quantity {
    ObservationType type();

    String station();

    String target();

    Computed in(Figure figure);

    default @Nullable String backsight() {
        return null;
    }

    /** The points that it joins, the station first. */
    default List<String> points() {
        String backsight = backsight();
        return backsight == null ? List.of(station(), target()) : List.of(station(), backsight, target());
    }

    /** For messages: {@code distance A → B}. */
    default String describe() {
        return Words.keyword(type()) + " " + (backsight() == null ? "" : "at ") + station()
                + (backsight() == null ? "" : ", " + backsight()) + " → " + target();
    }

    /** A circle reading. Those at one station with the same {@code set} share an unknown orientation. */
    record Direction(String station, String target, String set) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.DIRECTION;
        }

        @Override
        public Computed in(Figure figure) {
            return new Computed(
                    figure.toTarget().azimuth() - figure.orientation(), Partials.AZIMUTH, Partials.NONE, -1);
        }
    }

    /** Clockwise from the backsight to the target. */
    record Angle(String station, String backsight, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.ANGLE;
        }

        @Override
        public Computed in(Figure figure) {
            double angle = figure.toTarget().azimuth() - figure.toBacksight().azimuth();
            return new Computed(angle, Partials.AZIMUTH, new Partials(0, -1), 0);
        }
    }

    /** Clockwise from north. */
    record Azimuth(String station, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.AZIMUTH;
        }

        @Override
        public Computed in(Figure figure) {
            return new Computed(figure.toTarget().azimuth(), Partials.AZIMUTH);
        }
    }

    /** Horizontal. */
    record Distance(String station, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.DISTANCE;
        }

        @Override
        public Computed in(Figure figure) {
            return new Computed(figure.toTarget().length(), Partials.LENGTH);
        }
    }
}
