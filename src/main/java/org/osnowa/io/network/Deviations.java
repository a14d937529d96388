package org.osnowa.io.network;

import static org.osnowa.core.Message.message;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.network.Deviation;
import org.osnowa.network.Instrument;
import org.osnowa.network.ObservationType;

/** The deviations of a table's rows: their own, or else the defaults. */
final class Deviations {
    private final ObservationDefaults defaults;
    private final Cell instrument;
    private final Map<String, Instrument> byName = new HashMap<>();
    private final Set<String> undefined = new TreeSet<>();
    private final Cell plain;
    /** A column such as {@code sd [mm]}, whose header has its unit. */
    private final Cell withUnit;

    private final Sections sections;
    private final Map<ObservationType, Integer> defaulted = new EnumMap<>(ObservationType.class);

    Deviations(Layer layer, ObservationDefaults defaults, Job job) {
        this.defaults = defaults;
        List<String> headers = layer.schema().columnNames();
        plain = Cell.of(layer.schema(), NetworkColumn.SD);
        withUnit = headers.stream()
                .filter(header -> !ColumnNames.unitOf(header).isEmpty()
                        && ColumnNames.meanAny(List.of(ColumnNames.withoutUnit(header)), NetworkColumn.SD))
                .findFirst()
                .map(header -> new Cell(header, headers.indexOf(header)))
                .orElse(plain);
        instrument = Cell.of(layer.schema(), NetworkColumn.INSTRUMENT);
        boolean byLength = Stream.concat(Stream.of(defaults.general()), defaults.instruments().stream())
                .map(any -> any.deviations().get(ObservationType.DH))
                .anyMatch(levelling -> levelling != null && levelling.growth() == Deviation.Growth.KM);
        sections = new Sections(layer, byLength, job);
    }

    Sections sections() {
        return sections;
    }

    /** With the general defaults for what it does not state. */
    Instrument instrument(Row row) {
        return instrument.isEmpty(row)
                ? defaults.general()
                : byName.computeIfAbsent(
                        instrument.text(row),
                        name -> named(name)
                                .map(own -> own.over(defaults.general()))
                                .orElse(defaults.general()));
    }

    private Optional<Instrument> named(String name) {
        return defaults.instruments().stream().filter(any -> any.isNamed(name)).reduce((earlier, later) -> later);
    }

    boolean isGiven(Row row) {
        return !plain.isEmpty(row) || !withUnit.isEmpty(row);
    }

    /** In metres or radians. The length is that which a deviation in ppm is of. */
    double of(Row row, ObservationType kind, double length, Unit unit) {
        return of(plain.isEmpty(row) ? withUnit : plain, row, kind, length, unit);
    }

    double of(Cell cell, Row row, ObservationType kind, double length, Unit unit) {
        Double given = cell.number(row);
        if (given == null) {
            if (kind == ObservationType.COORDINATE && unit.isAngular()) {
                throw new DataException(
                        row.place().says(message("a latitude or longitude needs its own sd, in arcseconds")));
            }
            Optional<Instrument> own = instrument.isEmpty(row) ? Optional.empty() : named(instrument.text(row));
            if (own.filter(any -> any.deviations().containsKey(kind)).isEmpty()) {
                defaulted.merge(kind, 1, Integer::sum);
            }
            if (own.isEmpty() && !instrument.isEmpty(row)) {
                undefined.add(instrument.text(row));
            }
            Deviation usual = instrument(row).deviation(kind);
            return usual.growth() != Deviation.Growth.NONE
                    ? sections.deviation(usual, row)
                    : usual.at(Double.isNaN(length) || kind == ObservationType.COORDINATE ? 0 : length);
        }
        if (given < 0) {
            throw new DataException(row.place().says(message("{0} {1} is negative", cell.name(), cell.text(row))));
        }
        boolean inHeadersUnit = cell.index() == withUnit.index() && cell.index() != plain.index();
        return inHeadersUnit ? given * sizeOfUnit(kind, row) : unit.smallToBase(given);
    }

    private double sizeOfUnit(ObservationType kind, Row row) {
        String unit = ColumnNames.unitOf(withUnit.name());
        double size = kind.isAngular()
                ? switch (unit) {
                    case "cc" -> Unit.GON.smallToBase(1);
                    case "mgon" -> Unit.GON.smallToBase(10);
                    case "s", "\"", "″" -> Unit.DEG.smallToBase(1);
                    default -> 0;
                }
                : switch (unit) {
                    case "mm" -> 1e-3;
                    case "cm" -> 1e-2;
                    case "m" -> 1;
                    default -> 0;
                };
        if (size == 0) {
            throw new DataException(row.place()
                    .says(message(
                            "the unit of the column '{0}' does not fit a {1}. If it holds mm for lengths"
                                    + " and cc or arcseconds for angles, give {--map} 'sd={0}'.",
                            withUnit.name(), Words.keyword(kind))));
        }
        return size;
    }

    void warnOfDefaults(Job job) {
        defaulted.forEach((kind, count) -> job.warn(message(
                "The default deviation of {0} ({1}) is used for {2} {2|observation|observations} with no sd.",
                defaults.general().deviation(kind).text(), new Message.Setting("sd-" + Words.keyword(kind)), count)));
        if (!undefined.isEmpty()) {
            job.warn(message(
                    "Nothing is known of the {0|instrument|instruments} {0}, so the general"
                            + " defaults count. For others, give {--instrument}.",
                    undefined));
        }
        defaults.general().deviations().forEach((kind, given) -> {
            if (!given.text().equals(kind.usualDeviation()) && !defaulted.containsKey(kind)) {
                job.warn(message(
                        "--{0} changes nothing here: no row" + " takes that default.", "sd-" + Words.keyword(kind)));
            }
        });
        defaults.instruments().stream()
                .filter(given -> byName.keySet().stream().noneMatch(given::isNamed))
                .forEach(idle -> job.warn(message(
                        "The instrument {0} changes nothing here: no" + " row without an sd names it.", idle.name())));
    }
}
