package org.osnowa.io.field;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;

/**
 * A number as the instrument recorded it; degrees, minutes and seconds are held as decimal degrees.
 *
 * @param source the field that it came from, if one field alone gave it
 */
record Reading(double value, Unit unit, @Nullable RecordField source) {
    Reading(double value, Unit unit) {
        this(value, unit, null);
    }

    /** Of 6400 to the circle. */
    static Reading ofMils(double mils) {
        return new Reading(mils / 16, Unit.GON);
    }

    /** In metres or radians; not a number for none. */
    static double baseOf(@Nullable Reading reading) {
        return reading == null ? Double.NaN : reading.base();
    }

    /** For readings that were taken, and then turn out not to count, or not yet. */
    static void dismiss(Reason reason, @Nullable Reading... readings) {
        for (Reading reading : readings) {
            if (reading != null && reading.source != null) {
                reading.source.dismiss(reason);
            }
        }
    }

    /** Makes such a reading count after all. */
    Reading used() {
        if (source != null) {
            source.use();
        }
        return this;
    }

    /** In metres or radians. */
    double base() {
        return unit.toBase(value);
    }

    /** Another number of metres or radians, in the same unit. */
    Reading withBase(double other) {
        return new Reading(unit.fromBase(other), unit, source);
    }

    Reading turned(double radians) {
        return withBase(Angles.positive(base() + radians));
    }

    /** The zenith angle of one that counts upwards from the horizon. */
    Reading asZenith() {
        return withBase(Angles.positive(Math.PI / 2 - base()));
    }

    Object cell() {
        return unit == Unit.DMS ? Dms.format(value, 3) : (Object) Decimals.rounded(value, 9);
    }
}
