package org.osnowa.sheets.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The German 1:100 000: 30′ × 15′ from Ferro, numbered through, skipping sea and foreign land. */
public final class Kdr100 extends LatticeSeries {
    /** Ferro's longitude, in minutes. */
    static final int FERRO = -(17 * 60 + 40);

    public Kdr100() {
        this(cells());
    }

    private Kdr100(Map<Long, Cell> cells) {
        this(cells, cells.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey)));
    }

    private Kdr100(Map<Long, Cell> cells, Map<Cell, Long> numbers) {
        super(
                "kdr100",
                100_000,
                Tk25.GERMANY,
                List.of(new Base(
                        100_000,
                        Lattice.minutes(FERRO, 0, 30, 15),
                        new Numbering(
                                List.of(new Field(later("number"), 1, 674)),
                                cell -> numbers.containsKey(cell) ? new long[] {numbers.get(cell)} : new long[0],
                                number -> Optional.ofNullable(cells.get(number[0]))
                                        .orElseThrow(() -> new IllegalArgumentException(
                                                tr("the place of sheet {0} is not known", number[0]))),
                                number -> Long.toString(number[0]),
                                List.of(new Spelling("(\\d{1,3})$")),
                                "269"))),
                List.of());
    }

    private static Map<Long, Cell> cells() {
        Map<Long, Cell> cells = new HashMap<>();
        try (InputStream table = requireNonNull(Kdr100.class.getResourceAsStream("kdr100.csv"))) {
            new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.matches("\\d.*"))
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .forEach(run -> LongStream.rangeClosed((long) run[1], (long) run[2])
                            .forEach(number -> cells.put(
                                    number,
                                    new Cell(
                                            Math.round(2 * run[3] + (double) number - run[1]),
                                            Math.round(4 * run[0]) - 1))));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return cells;
    }

    @Override
    public String title() {
        return tr("Germany, Karte des Deutschen Reiches");
    }
}
