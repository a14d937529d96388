package org.osnowa.edit.table;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.io.table.NetworkColumn.AXIS;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.ENABLED;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Revision;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.ObservationType;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.report.Headings;

/** One of the two tables as the window shows it: the input's cells, which can be edited, then the results. */
public final class Grid {
    /**
     * A column of the input, or of the result layer. Its title is for people, and its heading for filters and pastes.
     */
    public record Field(String name, boolean isResult, boolean numeric, String title) {
        public String heading() {
            return isResult && NetworkTable.POINTS.columns().contains(name) ? "adj_" + name : name;
        }
    }

    private final NetworkTable table;
    private final Revision revision;
    private final @Nullable Analysis analysis;
    private final Layer input;
    private final @Nullable Layer results;
    private final List<Field> fields;
    private final Headings headings;
    private final boolean mixesUnits;
    private final int[] indices;

    /** Results are shown only if the analysis is of this very revision. */
    public Grid(NetworkTable table, Revision revision, @Nullable Analysis latest, boolean allColumns) {
        this.table = table;
        this.revision = revision;
        analysis = latest != null && latest.isOf(revision) ? latest : null;
        AdjustedProject result = analysis == null ? null : analysis.result();
        boolean points = table == NetworkTable.POINTS;
        input = points ? revision.draft().points() : revision.draft().observations();
        results = result == null
                ? null
                : points ? result.layers().points() : result.layers().observations();
        Schema schema = input.schema();
        headings = new Headings(revision.network().units(), revision.angles());
        GridColumns columns = new GridColumns(table, revision, headings, allColumns);
        fields = columns.fields(latest == null ? null : latest.result());
        mixesUnits = columns.mixesUnits();
        indices = fields.stream()
                .mapToInt(field -> !field.isResult
                        ? schema.indexOf(field.name)
                        : results == null ? Schema.ABSENT : results.schema().indexOf(field.name))
                .toArray();
    }

    public NetworkTable table() {
        return table;
    }

    public Revision revision() {
        return revision;
    }

    public List<Field> fields() {
        return fields;
    }

    public int size() {
        return table == NetworkTable.POINTS ? revision.network().points().size() : revision.observationRows();
    }

    public String id(int row) {
        return revision.network().points().get(row).id();
    }

    /** The input with all its digits; results rounded. */
    public String text(int row, int column) {
        Field field = fields.get(column);
        if (field.isResult) {
            Row result = result(row);
            if (result != null
                    && results != null
                    && field.name.equals("adjusted")
                    && revision.observation(row).unit() == Unit.DMS) {
                return result.text(results.schema().indexOf("adj_dms"));
            }
            return result == null ? "" : headings.text(field.name, result.value(indices[column]));
        }
        if (table == NetworkTable.OBSERVATIONS) {
            return ENABLED.is(field.name)
                    ? Boolean.toString(revision.observation(row).enabled())
                    : input.rows().get(row).text(indices[column]);
        }
        SurveyPoint point = revision.network().points().get(row);
        Position position = point.position();
        Row listed = revision.pointRow(point.id());
        String cell = listed == null ? "" : listed.text(indices[column]);
        return NetworkColumn.named(field.name)
                .map(known -> switch (known) {
                    case ID -> point.id();
                    case NORTH -> position == null ? "" : metres(position.north());
                    case EAST -> position == null ? "" : metres(position.east());
                    case HEIGHT -> point.height() == null ? "" : metres(point.height());
                    case ROLE -> cell.isEmpty() ? Words.keyword(point.role()) : cell;
                    default -> cell;
                })
                .orElse(cell);
    }

    /** What is written after a cell's number, in a column of several units; else empty. */
    public String unit(int row, int column) {
        return mixesUnits
                        && table == NetworkTable.OBSERVATIONS
                        && Set.of("sd", "residual", "mdb").contains(fields.get(column).name)
                ? revision.observation(row).unit().smallSymbol()
                : "";
    }

    public boolean shows(String inputColumn) {
        return fields.stream().anyMatch(field -> !field.isResult && field.name.equals(inputColumn));
    }

    /** With at least three decimals, so that a column lines up. */
    private static String metres(double value) {
        String rounded = Decimals.fixed(value, 3);
        return Double.parseDouble(rounded) == value ? rounded : Decimals.shortest(value);
    }

    public boolean isFlagged(int row) {
        return fields.get(fields.size() - 1).name.equals("flag")
                && !text(row, fields.size() - 1).isEmpty();
    }

    /**
     * What a row that is being typed still lacks, if anything. A cell that is wrong in itself is a {@link
     * DataException}.
     */
    public List<String> lacking(int row, List<CellInput> typed) {
        typed.forEach(this::check);
        UnaryOperator<String> cell = name -> CellInput.among(typed, name)
                .orElseGet(() -> IntStream.range(0, row < size() ? fields.size() : 0)
                        .filter(k ->
                                !fields.get(k).isResult && fields.get(k).name.equals(name))
                        .mapToObj(k -> text(row, k))
                        .findFirst()
                        .orElse(""));
        List<String> needed = new ArrayList<>(
                row < size()
                        ? List.of()
                        : table == NetworkTable.POINTS
                                ? NetworkColumn.headers(ID)
                                : cell.apply(TYPE.header()).equalsIgnoreCase("coordinate")
                                        ? NetworkColumn.headers(STATION, AXIS)
                                        : NetworkColumn.headers(TYPE, STATION, TARGET));
        for (List<String> pair : List.of(NetworkColumn.headers(NORTH, EAST), NetworkColumn.headers(LAT, LON))) {
            if (table == NetworkTable.POINTS
                    && pair.stream().anyMatch(name -> !cell.apply(name).isEmpty())) {
                needed.addAll(pair);
            }
        }
        if (table == NetworkTable.OBSERVATIONS && !cell.apply(TYPE.header()).isEmpty()) {
            ObservationType type = Words.constant(ObservationType.class, cell.apply(TYPE.header()));
            if (type.hasBacksight()) {
                needed.add(BACKSIGHT.header());
            }
            if (type.isAngular()
                    && Decimals.parse(cell.apply(VALUE.header())).isPresent()
                    && !revision.draft().settings().has(InputOptions.ANGLES)) {
                needed.add(UNIT.header());
            }
        }
        needed.removeIf(name -> !cell.apply(name).isEmpty());
        return needed;
    }

    private void check(CellInput cell) {
        String text = cell.text().strip();
        List<String> choices = table.choices(cell.column());
        if (!text.isEmpty() && !choices.isEmpty() && choices.stream().noneMatch(text::equalsIgnoreCase)) {
            throw new DataException(message("'{0}' is not one of {1}", text, String.join(", ", choices)));
        }
        if (!text.isEmpty()
                && table.columns().contains(cell.column())
                && NetworkColumn.isNumeric(cell.column())
                && Decimals.parse(text).isEmpty()
                && !NetworkColumn.headers(VALUE, LAT, LON).contains(cell.column())) {
            throw new DataException(message("'{0}' is not a number", text));
        }
    }

    /** Of a vector, the component with the worst test. */
    private @Nullable Row result(int row) {
        if (results == null || analysis == null) {
            return null;
        }
        int number = table == NetworkTable.POINTS
                ? analysis.adjustedNumber(id(row))
                : revision.observationsOf(row)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> requireNonNull(analysis.result())
                                .adjustment()
                                .observations()
                                .get(i)
                                .severity()))
                        .orElseThrow();
        return number < 0 ? null : results.rows().get(number);
    }
}
