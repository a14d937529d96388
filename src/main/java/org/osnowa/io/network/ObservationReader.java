package org.osnowa.io.network;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.AXIS;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.COV;
import static org.osnowa.io.table.NetworkColumn.COV_EH;
import static org.osnowa.io.table.NetworkColumn.COV_NE;
import static org.osnowa.io.table.NetworkColumn.COV_NH;
import static org.osnowa.io.table.NetworkColumn.D_EAST;
import static org.osnowa.io.table.NetworkColumn.D_HEIGHT;
import static org.osnowa.io.table.NetworkColumn.D_NORTH;
import static org.osnowa.io.table.NetworkColumn.ENABLED;
import static org.osnowa.io.table.NetworkColumn.IH;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TH;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Axis;
import org.osnowa.network.Correlation;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Instrument;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Reads the table of observations. */
final class ObservationReader {
    /** A reading may pass the full circle a little; much more means the wrong unit. */
    private static final double LARGEST_ANGLE = Angles.FULL_CIRCLE * 1.003;

    /**
     * The observations in the order of the rows; a whole vector or baseline gives three.
     *
     * @param planned those whose default deviation waits for the length between their points
     * @param defaulted for each, whose default deviation it has; null where it has its own
     */
    record Observations(
            List<Observation> all,
            List<Correlation> correlations,
            List<Integer> planned,
            List<@Nullable Instrument> defaulted) {}

    private final Schema schema;
    private final ObservationDefaults defaults;
    private final Cell type;
    private final Cell station;
    private final Cell target;
    private final Cell backsight;
    private final Cell value;
    private final Cell unit;
    private final Cell sd;
    private final Cell set;
    private final Cell axis;
    private final Cell instrumentHeight;
    private final Cell targetHeight;
    private final Cell enabled;
    private final CovarianceColumns covariances;
    private final List<Cell> ofWholeVector;
    private final List<Observation> observations = new ArrayList<>();
    private final List<Integer> planned = new ArrayList<>();
    private final List<@Nullable Instrument> defaulted = new ArrayList<>();
    private final Map<Integer, Boolean> secondFaces = new HashMap<>();
    private final Deviations deviations;
    private final Cell face;
    private final Cell instrument;
    private final WholeVectors vectors;

    /** Each instrument as it is first spelt. */
    private final Map<String, String> instruments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private @Nullable Place withoutUnit;

    private ObservationReader(
            Layer layer, ObservationDefaults defaults, Function<String, Optional<Position>> geographic, Job job) {
        schema = layer.schema();
        deviations = new Deviations(layer, defaults, job);
        face = Cell.of(schema, NetworkColumn.FACE);
        this.defaults = defaults;
        type = Cell.of(schema, TYPE);
        station = Cell.of(schema, STATION);
        target = Cell.of(schema, TARGET);
        backsight = Cell.of(schema, BACKSIGHT);
        value = Cell.of(schema, VALUE);
        unit = Cell.of(schema, UNIT);
        sd = Cell.of(schema, SD);
        set = Cell.of(schema, SET);
        axis = Cell.of(schema, AXIS);
        instrumentHeight = Cell.of(schema, IH);
        targetHeight = Cell.of(schema, TH);
        enabled = Cell.of(schema, ENABLED);
        instrument = Cell.of(schema, NetworkColumn.INSTRUMENT);
        covariances = new CovarianceColumns(schema);
        vectors = new WholeVectors(schema, deviations, covariances, geographic);
        ofWholeVector = Stream.of(D_NORTH, D_EAST, D_HEIGHT, COV_NE, COV_NH, COV_EH)
                .map(name -> Cell.of(schema, name))
                .filter(Cell::exists)
                .toList();
    }

    /** The function gives the latitude and longitude of a station, or of a point near it. */
    static Observations read(
            Layer layer, ObservationDefaults defaults, Function<String, Optional<Position>> geographic, Job job) {
        ObservationReader reader = new ObservationReader(layer, defaults, geographic, job);
        for (Row row : layer.rows()) {
            ObservationType kind = reader.type.constant(row, ObservationType.class);
            if ((kind == ObservationType.VECTOR || kind == ObservationType.BASELINE) && reader.axis.isEmpty(row)) {
                reader.addWhole(kind, row);
            } else {
                reader.add(kind, row);
            }
        }
        if (!layer.rows().isEmpty()) {
            reader.deviations.warnOfDefaults(job);
        }
        if (reader.withoutUnit != null && defaults.units().plane() != Unit.M) {
            job.warn(reader.withoutUnit.says(
                    message("this length, like any without a unit, is in metres, though the coordinates count feet."
                            + " For feet, write ft or us-ft in the column unit.")));
        }
        DirectionSets.settle(reader.observations, reader.secondFaces, job);
        return new Observations(
                reader.observations, reader.covariances.correlations(), reader.planned, reader.defaulted);
    }

    private void add(ObservationType kind, Row row) {
        requireEmpty(row, ofWholeVector, later("only a vector that stands in one row takes {0}"));
        Unit inUnit = leniently(row, () -> unit(kind, row), kind.isAngular() ? Unit.GON : Unit.M);
        double observed = leniently(row, () -> observed(kind, inUnit, row), Double.NaN);
        defaulted.add(deviations.isGiven(row) ? null : deviations.instrument(row));
        if (Double.isNaN(observed) && !deviations.isGiven(row) && kind != ObservationType.DH) {
            planned.add(observations.size());
        }
        if (kind == ObservationType.DIRECTION && !face.isEmpty(row)) {
            secondFaces.put(observations.size(), face.parsed(row, Faces::isSecond));
        }
        Observation observation = new Observation(
                quantity(kind, observed, row),
                observed,
                leniently(row, () -> deviations.of(row, kind, observed, inUnit), Double.NaN),
                inUnit,
                isEnabled(row),
                row.place());
        if (!instrument.isEmpty(row)) {
            observation = observation.measuredWith(instruments.computeIfAbsent(instrument.text(row), name -> name));
        }
        covariances.add(observations.size(), observation, row);
        observations.add(observation);
    }

    /** The numbers of a disabled row need not make sense. */
    private <T> T leniently(Row row, Supplier<T> reading, T otherwise) {
        try {
            return reading.get();
        } catch (DataException nonsense) {
            if (isEnabled(row)) {
                throw nonsense;
            }
            return otherwise;
        }
    }

    private void addWhole(ObservationType kind, Row row) {
        requireEmpty(
                row,
                List.of(Cell.of(schema, COV)),
                kind == ObservationType.VECTOR
                        ? later("a vector in one row has cov_ne, cov_nh and cov_eh, and takes no {0}")
                        : later("a baseline in one row has cov_xy, cov_xz and cov_yz, and takes no {0}"));
        List<Quantity> parts = kind == ObservationType.VECTOR
                ? Arrays.stream(Axis.values()).map(along -> vector(along, row)).toList()
                : EarthAxis.GEOCENTRIC.stream()
                        .map(along -> baseline(along, row))
                        .toList();
        for (Observation part : vectors.read(parts, row, unit(kind, row), isEnabled(row), observations.size())) {
            boolean waits = kind == ObservationType.BASELINE && part.isPlanned() && vectors.lacksDeviation(kind, row);
            if (waits) {
                planned.add(observations.size());
            }
            defaulted.add(waits ? deviations.instrument(row) : null);
            observations.add(part);
        }
    }

    private static void requireEmpty(Row row, List<Cell> cells, String complaint) {
        for (Cell cell : cells) {
            if (!cell.isEmpty(row) && !row.number(cell.index()).equals(OptionalDouble.of(0))) {
                throw new DataException(row.place().says(message(complaint, cell.name())));
            }
        }
    }

    private double observed(ObservationType kind, Unit inUnit, Row row) {
        if (value.isEmpty(row)) {
            return Double.NaN;
        }
        double observed =
                row.value(value.index()) instanceof Double number && Double.isFinite(number) && inUnit != Unit.DMS
                        ? inUnit.toBase(number)
                        : value.parsed(row, inUnit::parse);
        if (inUnit.isAngular() && Math.abs(observed) > LARGEST_ANGLE) {
            throw new DataException(row.place()
                    .says(message(
                            "value {0} is more than a full circle in {1}; check the unit",
                            value.text(row), Words.keyword(inUnit))));
        }
        if (kind == ObservationType.ZENITH
                ? observed < 0
                : observed <= 0 && (kind == ObservationType.DISTANCE || kind == ObservationType.SLOPE)) {
            throw new DataException(row.place()
                    .says(
                            kind.isAngular()
                                    ? message("value {0} is not a positive angle from the zenith", value.text(row))
                                    : message("value {0} is not a positive length", value.text(row))));
        }
        return observed;
    }

    private Quantity quantity(ObservationType kind, double observed, Row row) {
        if (!kind.hasBacksight() && !backsight.isEmpty(row)) {
            throw new DataException(row.place()
                    .says(message(
                            "a {0} has no backsight; for an angle between two points write the type angle",
                            Words.keyword(kind))));
        }
        if (kind == ObservationType.DH && instrumentHeight.numberOr(row, 0) != targetHeight.numberOr(row, 0)) {
            throw new DataException(row.place()
                    .says(message("a dh is from mark to mark and takes no ih or th; work them into the value")));
        }
        String from = station.required(row);
        return switch (kind) {
            case DIRECTION -> new Quantity.Direction(from, target.required(row), set.text(row));
            case ANGLE -> new Quantity.Angle(from, backsight.required(row), target.required(row));
            case AZIMUTH -> {
                Cell onGrid = Cell.of(schema, NetworkColumn.GRID_NORTH);
                yield new Quantity.Azimuth(
                        from, target.required(row), !onGrid.isEmpty(row) && onGrid.parsed(row, Words::truth));
            }
            case DISTANCE -> new Quantity.Distance(from, target.required(row));
            case CHAINAGE -> new Quantity.Chainage(from, backsight.required(row), target.required(row));
            case OFFSET -> new Quantity.Offset(from, backsight.required(row), target.required(row));
            case SLOPE ->
                new Quantity.Slope(
                        from, target.required(row), instrumentHeight.numberOr(row, 0), targetHeight.numberOr(row, 0));
            case ZENITH ->
                new Quantity.Zenith(
                        from,
                        target.required(row),
                        instrumentHeight.numberOr(row, 0),
                        targetHeight.numberOr(row, 0),
                        observed > Math.PI);
            case DH ->
                new Quantity.HeightDifference(
                        from, target.required(row), deviations.sections().kilometres(row));
            case VECTOR -> vector(axis.constant(row, Axis.class), row);
            case COORDINATE ->
                earthAxis(row)
                        .<Quantity>map(
                                along -> new Quantity.EarthCoordinate(from, along, instrumentHeight.numberOr(row, 0)))
                        .orElseGet(() -> new Quantity.Coordinate(from, axis.constant(row, Axis.class)));
            case BASELINE ->
                baseline(
                        earthAxis(row)
                                .filter(along -> !along.isAngular())
                                .orElseThrow(() -> new DataException(
                                        row.place().says(message("the axis of a baseline is x, y or z")))),
                        row);
        };
    }

    private Optional<EarthAxis> earthAxis(Row row) {
        return Arrays.stream(EarthAxis.values())
                .filter(along -> along.name().equalsIgnoreCase(axis.text(row)))
                .findFirst();
    }

    private Quantity baseline(EarthAxis along, Row row) {
        return new Quantity.Baseline(
                station.required(row),
                target.required(row),
                along,
                instrumentHeight.numberOr(row, 0),
                targetHeight.numberOr(row, 0));
    }

    private Quantity vector(Axis along, Row row) {
        return new Quantity.Vector(
                station.required(row),
                target.required(row),
                along,
                instrumentHeight.numberOr(row, 0),
                targetHeight.numberOr(row, 0));
    }

    private Unit unit(ObservationType kind, Row row) {
        boolean geographic = kind == ObservationType.COORDINATE
                && earthAxis(row).filter(EarthAxis::isAngular).isPresent();
        if (geographic && unit.isEmpty(row)) {
            return Unit.DEG;
        }
        if (!unit.isEmpty(row)) {
            Unit given = unit.constant(row, Unit.class);
            if (given.isAngular() != (kind.isAngular() || geographic)) {
                throw new DataException(row.place()
                        .says(message("unit {0} does not fit the type {1}", unit.text(row), Words.keyword(kind))));
            }
            return given;
        }
        if (!kind.isAngular()) {
            withoutUnit = requireNonNullElse(withoutUnit, row.place());
            return Unit.M;
        }
        if (defaults.angleUnit() != null) {
            return defaults.angleUnit();
        }
        if (Dms.matches(value.text(row))) {
            return Unit.DMS;
        }
        if (value.isEmpty(row) && sd.isEmpty(row)) {
            return Unit.GON;
        }
        throw new DataException(row.place()
                .says(message(
                        "{0} Fill in the unit column, or give {--angles} gon, deg or dms.",
                        value.isEmpty(row)
                                ? tr("sd {0} may be in cc or in arcseconds.", sd.text(row))
                                : tr("value {0} may be in gon or in degrees.", value.text(row)))));
    }

    private boolean isEnabled(Row row) {
        return enabled.isEmpty(row) || enabled.parsed(row, Words::truth);
    }
}
