package org.osnowa.network;

import static org.osnowa.core.Message.message;

import org.osnowa.core.DataException;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Unit;

/**
 * One measurement.
 *
 * @param value in metres or radians; not a number for a planned observation
 * @param sd its standard deviation, likewise; 0 makes it an exact constraint
 * @param centring the part of it that comes from centring, and that repeating therefore does not lessen
 * @param unit the unit that the user wrote it in, and reads its results in
 * @param instrument its name, or empty
 */
public record Observation(
        Quantity quantity,
        double value,
        double sd,
        double centring,
        Unit unit,
        String instrument,
        boolean enabled,
        Place place) {
    public Observation(Quantity quantity, double value, double sd, Unit unit, boolean enabled, Place place) {
        this(quantity, value, sd, 0, unit, "", enabled, place);
    }

    public Observation {
        String station = quantity.station();
        String backsight = quantity.backsight();
        if (station.equals(quantity.target())
                || station.equals(backsight)
                || (backsight != null && backsight.equals(quantity.target()))) {
            throw new DataException(place.says(message("{0} names one point twice", quantity.describe())));
        }
    }

    public boolean isPlanned() {
        return Double.isNaN(value);
    }

    public boolean isExact() {
        return sd == 0;
    }

    public Observation of(Quantity other) {
        return new Observation(other, value, sd, centring, unit, instrument, enabled, place);
    }

    public Observation measuredWith(String name) {
        return new Observation(quantity, value, sd, centring, unit, name, enabled, place);
    }

    public Observation withSd(double other) {
        return new Observation(quantity, value, other, 0, unit, instrument, enabled, place);
    }

    public Observation withValue(double other) {
        return new Observation(quantity, other, sd, centring, unit, instrument, enabled, place);
    }

    /** Added to its deviation in squares. */
    public Observation withCentring(double effect) {
        return new Observation(quantity, value, Math.hypot(sd, effect), effect, unit, instrument, enabled, place);
    }

    /** A direction as it would have been read in the first face; any other observation as it is. */
    public Observation inFirstFace() {
        return quantity instanceof Quantity.Direction direction && direction.secondFace()
                ? of(new Quantity.Direction(direction.station(), direction.target(), direction.set()))
                        .withValue(Angles.positive(value - Math.PI))
                : this;
    }

    public Observation disabled() {
        return new Observation(quantity, value, sd, centring, unit, instrument, false, place);
    }

    /** The given value minus the observed one; for angles, the shorter way round. */
    public double residualOf(double computed) {
        return quantity.type().isAngular() || quantity.earthAxis() == EarthAxis.LON
                ? Angles.signed(computed - value)
                : computed - value;
    }

    /** The same words as {@link #describe}, with the place kept as a value so that the window can go to the row. */
    public Message named() {
        return place.isNowhere()
                ? Message.plain(quantity.describe())
                : message("{0} ({1})", quantity.describe(), place);
    }

    /** For messages: {@code distance A → B (observations.csv, line 7)}. */
    public String describe() {
        return quantity.describe() + (place.isNowhere() ? "" : " (" + place + ")");
    }
}
