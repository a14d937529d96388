package org.osnowa.edit.table;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.STATION;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.osnowa.core.DataException;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.SpreadsheetText;

/** Text from a spreadsheet as the cells that it fills, and the way back. */
public final class Paste {
    private Paste() {}

    /**
     * Under a header, cells go by its names, and rows are added; a point that is there already is updated. Without one
     * they are laid from the first target on, and one value fills all targets; but whole rows that name points of the
     * table go to those points, wherever they stand.
     *
     * @param rows the grid's rows that are shown from the first target down
     * @param selectedRows how many of those are targets
     * @param column the targets' column
     */
    public static CellEdits of(String text, Grid grid, int[] rows, int selectedRows, int column) {
        List<List<String>> lines = lines(text);
        if (lines.isEmpty()) {
            throw new DataException(message("The clipboard holds no cells."));
        }
        List<String> ofResults = grid.fields().stream()
                .filter(Grid.Field::isResult)
                .map(Grid.Field::title)
                .toList();
        Map<String, String> header = ColumnNames.recognised(
                lines.get(0).stream().filter(name -> !ofResults.contains(name)).toList(),
                grid.table().columns());
        SortedMap<Integer, List<CellInput>> cells;
        if (lines.size() > 1
                && header.size() > 1
                && header.containsKey(grid.table() == NetworkTable.POINTS ? ID.header() : STATION.header())) {
            List<String> names = lines.get(0).stream()
                    .map(given -> header.keySet().stream()
                            .filter(name -> given.equals(header.get(name)))
                            .findFirst()
                            .orElse(given))
                    .toList();
            if (grid.table() == NetworkTable.POINTS
                    && names.stream().anyMatch(name -> ColumnNames.plain(name).matches("[xy]"))) {
                throw new DataException(
                        message("x and y may mean north and east, or the reverse. Head the columns north and east."));
            }
            cells = byId(
                    lines.stream().skip(1).map(line -> typed(names, line, grid)).toList(), grid);
        } else if (lines.size() == 1 && lines.get(0).size() == 1) {
            List<String> names = List.of(grid.fields().get(column).heading());
            cells = laid(Collections.nCopies(Math.max(1, selectedRows), typed(names, lines.get(0), grid)), rows, grid);
        } else {
            List<String> names =
                    grid.fields().stream().skip(column).map(Grid.Field::heading).toList();
            List<List<CellInput>> typed =
                    lines.stream().map(line -> typed(names, line, grid)).toList();
            boolean named = typed.stream().anyMatch(row -> row.size() > 1 && numberOf(row, grid) >= 0);
            cells = named ? byId(typed, grid) : laid(typed, rows, grid);
        }
        return new CellEdits(grid.table(), cells);
    }

    /** Over the targets, and beyond the last as new rows. */
    private static SortedMap<Integer, List<CellInput>> laid(List<List<CellInput>> typed, int[] targets, Grid grid) {
        SortedMap<Integer, List<CellInput>> cells = new TreeMap<>();
        IntStream.range(0, typed.size())
                .forEach(k -> cells.put(k < targets.length ? targets[k] : grid.size() + k, typed.get(k)));
        return cells;
    }

    private static SortedMap<Integer, List<CellInput>> byId(List<List<CellInput>> typed, Grid grid) {
        SortedMap<Integer, List<CellInput>> cells = new TreeMap<>();
        for (List<CellInput> row : typed) {
            int known = numberOf(row, grid);
            if (cells.put(known >= 0 ? known : grid.size() + cells.size(), row) != null) {
                throw new DataException(message("Point {0} is given twice.", grid.id(known)));
            }
        }
        return cells;
    }

    /** Of the point that a row names, or −1. */
    private static int numberOf(List<CellInput> row, Grid grid) {
        return grid.table() == NetworkTable.POINTS
                ? grid.revision().numberOf(CellInput.among(row, ID.header()).orElse(""))
                : -1;
    }

    /** These rows under their headings, as a spreadsheet takes them. */
    public static String copied(Grid grid, int[] rows) {
        return Stream.concat(
                        Stream.of(grid.fields().stream()
                                .map(field -> field.isResult() ? field.title() : field.heading())),
                        Arrays.stream(rows)
                                .mapToObj(
                                        row -> IntStream.range(0, grid.fields().size())
                                                .mapToObj(column -> grid.text(row, column))))
                .map(cells ->
                        CSVFormat.TDF.format(cells.map(SpreadsheetText::guarded).toArray()) + "\n")
                .collect(joining());
    }

    /** Results are passed over, so that rows copied from the table can be pasted back. */
    private static List<CellInput> typed(List<String> names, List<String> line, Grid grid) {
        if (line.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new DataException(
                    message("The row '{0}' has more cells than there are columns.", String.join(" ", line)));
        }
        return IntStream.range(0, Math.min(names.size(), line.size()))
                .filter(k -> !names.get(k).isEmpty()
                        && grid.fields().stream()
                                .noneMatch(field -> field.isResult()
                                        && List.of(field.heading(), field.title())
                                                .contains(names.get(k))))
                .mapToObj(k -> new CellInput(names.get(k), line.get(k)))
                .toList();
    }

    private static List<List<String>> lines(String text) {
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.TDF
                        .builder()
                        .setIgnoreSurroundingSpaces(false)
                        .setIgnoreEmptyLines(false)
                        .get())) {
            List<List<String>> lines = parser.stream()
                    .map(line -> line.stream()
                            .map(String::strip)
                            .map(SpreadsheetText::unguarded)
                            .toList())
                    .collect(Collectors.toCollection(ArrayList::new));
            while (!lines.isEmpty() && lines.get(lines.size() - 1).stream().allMatch(String::isEmpty)) {
                lines.remove(lines.size() - 1);
            }
            return lines;
        } catch (IOException | UncheckedIOException problem) {
            throw new DataException(message("A quotation mark in the pasted text is not closed."), problem);
        }
    }
}
