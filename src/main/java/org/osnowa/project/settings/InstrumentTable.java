package org.osnowa.project.settings;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Instrument;
import org.osnowa.network.ObservationType;
import org.osnowa.tool.Arguments;

/** A table with a row for each instrument. It becomes the setting {@code --instrument}, and is stored as that. */
public final class InstrumentTable {
    private InstrumentTable() {}

    public static boolean isOne(Schema schema) {
        return nameColumn(schema).isPresent()
                && !ColumnNames.meanAny(schema.columnNames(), NetworkColumn.STATION, NetworkColumn.TARGET)
                && schema.columnNames().stream().anyMatch(header -> item(header).isPresent());
    }

    /** With the instruments of those layers that are such tables, but for the ones that the user has given. */
    public static Arguments into(Arguments settings, Arguments given, List<InputLayer> layers, Job job) {
        List<String> texts = new ArrayList<>(settings.texts(InputOptions.INSTRUMENT));
        for (InputLayer layer :
                layers.stream().filter(any -> isOne(any.schema())).toList()) {
            for (Row row : layer.layer().rows()) {
                String text = text(layer.schema(), row);
                Instrument listed = parsed(text, row);
                Predicate<Instrument> same = other -> other.isNamed(listed.name());
                if (given.all(InputOptions.INSTRUMENT).stream().noneMatch(same)) {
                    if (texts.stream().map(Instrument::parse).anyMatch(same.and(other -> !other.equals(listed)))) {
                        job.warn(row.place()
                                .says(message(
                                        "this replaces the earlier deviations" + " of the instrument {0}.",
                                        listed.name())));
                    }
                    texts.removeIf(other -> same.test(Instrument.parse(other)));
                    texts.add(text);
                }
            }
        }
        return settings.with(InputOptions.INSTRUMENT, texts);
    }

    private static String text(Schema schema, Row row) {
        List<String> headers = schema.columnNames();
        return row.name(headers.indexOf(nameColumn(schema).orElseThrow())) + ":"
                + IntStream.range(0, headers.size())
                        .filter(i -> !row.text(i).isEmpty())
                        .mapToObj(i -> item(headers.get(i))
                                .map(item -> " " + item + "=" + row.text(i) + ColumnNames.unitOf(headers.get(i)))
                                .orElse(""))
                        .collect(joining());
    }

    private static Instrument parsed(String text, Row row) {
        try {
            return Instrument.parse(text);
        } catch (IllegalArgumentException problem) {
            throw new DataException(row.place().says(Message.plain(problem.getMessage())), problem);
        }
    }

    private static Optional<String> nameColumn(Schema schema) {
        return ColumnNames.meaning(schema.columnNames(), NetworkColumn.INSTRUMENT)
                .or(() -> ColumnNames.meaning(schema.columnNames(), NetworkColumn.ID)
                        .filter(any -> schema.name().equalsIgnoreCase("instruments")));
    }

    /** What a column such as {@code sd_direction} gives. */
    private static Optional<String> item(String header) {
        String plain = ColumnNames.plain(ColumnNames.withoutUnit(header));
        return Stream.concat(Words.keywords(ObservationType.class).stream(), Stream.of(Instrument.CENTRING))
                .filter(item -> plain.equals(item.equals(Instrument.CENTRING) ? item : "sd" + item))
                .findAny();
    }
}
