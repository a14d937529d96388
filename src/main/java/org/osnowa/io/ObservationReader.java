package org.osnowa.io;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Reads the table of observations. */
final class ObservationReader {
    /** A reading may pass the full circle a little; much more means the wrong unit. */
    private static final double LARGEST_ANGLE = Angles.FULL_CIRCLE * 1.003;

    private final ObservationDefaults defaults;
    private final Cell type;
    private final Cell station;
    private final Cell target;
    private final Cell backsight;
    private final Cell value;
    private final Cell unit;
    private final Cell sd;
    private final Cell set;
    private final Cell enabled;
    private final Map<ObservationType, Integer> defaulted = new EnumMap<>(ObservationType.class);

    private ObservationReader(Schema schema, ObservationDefaults defaults) {
        this.defaults = defaults;
        type = Cell.of(schema, "type");
        station = Cell.of(schema, "station");
        target = Cell.of(schema, "target");
        backsight = Cell.of(schema, "backsight");
        value = Cell.of(schema, "value");
        unit = Cell.of(schema, "unit");
        sd = Cell.of(schema, "sd");
        set = Cell.of(schema, "set");
        enabled = Cell.of(schema, "enabled");
    }

    /** One observation for each row, in their order. */
    static List<Observation> read(Layer layer, ObservationDefaults defaults, Job job) {
        ObservationReader reader = new ObservationReader(layer.schema(), defaults);
        List<Observation> observations =
                layer.rows().stream().map(reader::observation).toList();
        reader.defaulted.forEach((kind, count) -> job.warn(
                "The default deviation of " + defaults.deviation().apply(kind).text() + " (--sd-" + Words.keyword(kind)
                        + ") is used for " + Words.count(count, Words.keyword(kind)) + " with no sd."));
        return observations;
    }

    private Observation observation(Row row) {
        ObservationType kind = type.parsed(row, text -> Words.constant(ObservationType.class, text));
        Quantity quantity = quantity(kind, row);
        Unit inUnit = unit(kind, row);
        double observed =
                row.value(value.index()) instanceof Double number && Double.isFinite(number) && inUnit != Unit.DMS
                        ? inUnit.toBase(number)
                        : value.parsed(row, inUnit::parse);
        if (kind.isAngular() ? Math.abs(observed) > LARGEST_ANGLE : observed <= 0) {
            throw new DataException(row.place()
                    .says("value " + value.text(row)
                            + (kind.isAngular()
                                    ? " is more than a full circle in " + Words.keyword(inUnit) + "; check the unit"
                                    : " is not a positive length")));
        }
        return new Observation(
                quantity,
                observed,
                deviation(kind, observed, inUnit, row),
                inUnit,
                enabled.isEmpty(row) || enabled.parsed(row, ObservationReader::truth),
                row.place());
    }

    private Quantity quantity(ObservationType kind, Row row) {
        if (kind != ObservationType.ANGLE && !backsight.isEmpty(row)) {
            throw new DataException(row.place()
                    .says("a " + Words.keyword(kind)
                            + " has no backsight; for an angle between two points write the type angle"));
        }
        return switch (kind) {
            case DIRECTION -> new Quantity.Direction(station.required(row), target.required(row), set.text(row));
            case ANGLE -> new Quantity.Angle(station.required(row), backsight.required(row), target.required(row));
            case AZIMUTH -> new Quantity.Azimuth(station.required(row), target.required(row));
            case DISTANCE -> new Quantity.Distance(station.required(row), target.required(row));
        };
    }

    private Unit unit(ObservationType kind, Row row) {
        if (!unit.isEmpty(row)) {
            Unit given = unit.parsed(row, text -> Words.constant(Unit.class, text));
            if (given.isAngular() != kind.isAngular()) {
                throw new DataException(
                        row.place().says("unit " + unit.text(row) + " does not fit the type " + Words.keyword(kind)));
            }
            return given;
        }
        if (!kind.isAngular()) {
            return Unit.M;
        }
        if (defaults.angleUnit() != null) {
            return defaults.angleUnit();
        }
        if (Dms.matches(value.required(row))) {
            return Unit.DMS;
        }
        throw new DataException(row.place()
                .says("value " + value.text(row)
                        + " may be in gon or in degrees. Fill in the unit column, or give --angles gon, deg or dms."));
    }

    private double deviation(ObservationType kind, double observed, Unit inUnit, Row row) {
        Double given = sd.number(row);
        if (given == null) {
            defaulted.merge(kind, 1, Integer::sum);
            return defaults.deviation().apply(kind).at(observed);
        }
        if (given <= 0) {
            throw new DataException(row.place().says("sd " + sd.text(row) + " is not positive"));
        }
        return inUnit.smallToBase(given);
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "t", "y", "1", "tak", "prawda" -> true;
            case "false", "no", "f", "n", "0", "nie", "fałsz" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        };
    }
}
