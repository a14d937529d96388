package org.osnowa.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Style;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.IntList;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.store.Features;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.style.Look;
import org.osnowa.map.style.StyleColumns;
import org.osnowa.map.style.Styles;

/** A layer ready to be drawn: its features, already sorted under the rules of its style. */
public final class FeatureLayer implements MapLayer {
    /** Rows with the same values fall under the same rules; so many such outcomes are remembered. */
    private static final int MOST_REMEMBERED = 256;

    /**
     * A rule and the rows that pass its filter.
     *
     * @param uniform whether they all look alike, whatever their attributes
     */
    @SuppressWarnings("ArrayRecordComponent") // Groups are never compared, and hold millions
    public record Group(Rule rule, int[] rows, boolean uniform) {}

    private final Layer source;
    private final Style style;
    private final Outlines outlines;
    private final List<Group> groups = new ArrayList<>();
    private final Attributes attributes;
    private final Attributes filtered;

    public FeatureLayer(Layer layer, Job job) {
        this(layer, Styles.of(layer, job), job);
    }

    public FeatureLayer(Layer layer, Style style, Job job) {
        source = layer;
        this.style = style;

        outlines = new Outlines(layer.rows().size());
        // What no other rule takes is the ordinary case, and is drawn beneath the exceptions.
        List<List<Rule>> ruleSets = style.featureTypeStyles().stream()
                .map(set -> set.rules().stream()
                        .sorted(Comparator.comparing(rule -> !rule.isElseFilter()))
                        .toList())
                .toList();
        List<Rule> rules = ruleSets.stream().flatMap(List::stream).toList();
        attributes = new Attributes(layer.schema(), StyleColumns.ofSymbolizers(rules));
        filtered = new Attributes(layer.schema(), StyleColumns.ofFilters(rules));
        List<IntList> members =
                Stream.generate(IntList::new).limit(rules.size()).toList();
        Map<List<@Nullable Object>, int[]> remembered = new HashMap<>();
        for (int i = 0; i < layer.rows().size(); i++) {
            job.stopIfCancelled();
            Row row = layer.rows().get(i);
            if (outlines.put(i, row.geometry())) {
                List<@Nullable Object> values = filtered.of(row);
                int[] passed = remembered.get(values);
                if (passed == null) {
                    passed = passedBy(filtered.feature(row), ruleSets);
                    if (remembered.size() < MOST_REMEMBERED) {
                        remembered.put(values, passed);
                    }
                }
                for (int rule : passed) {
                    members.get(rule).add(i);
                }
            }
        }
        for (int k = 0; k < rules.size(); k++) {
            Rule rule = rules.get(k);
            boolean uniform = StyleColumns.ofSymbolizers(List.of(rule)).isEmpty();
            groups.add(new Group(
                    rule,
                    uniform
                            ? outlines.distinct(members.get(k).toArray())
                            : members.get(k).toArray(),
                    uniform));
        }
    }

    /** The rules' numbers, counted through all sets. */
    private static int[] passedBy(SimpleFeature feature, List<List<Rule>> ruleSets) {
        IntList passed = new IntList();
        int first = 0;
        for (List<Rule> set : ruleSets) {
            int before = passed.size();
            for (int k = set.size() - 1; k >= 0; k--) {
                Rule rule = set.get(k);
                if (rule.isElseFilter()
                        ? passed.size() == before
                        : rule.getFilter() == null || rule.getFilter().evaluate(feature)) {
                    passed.add(first + k);
                }
            }
            first += set.size();
        }
        return passed.toArray();
    }

    @Override
    public String name() {
        return source.name();
    }

    public Layer source() {
        return source;
    }

    @Override
    public Envelope bounds() {
        return outlines.bounds();
    }

    @Override
    public FeatureLayer reprojected(Crs from, Crs to, Job job) {
        return new FeatureLayer(source.in(from).reprojected(to, job), style, job);
    }

    @Override
    public FeatureLayer looking(Look look, Job job) {
        return look.equals(Look.USUAL) ? this : new FeatureLayer(source, look.over(style, job), job);
    }

    /** The columns that the style reads and the layer lacks. */
    public List<String> missingColumns() {
        return Stream.of(filtered, attributes)
                .flatMap(read -> read.type.getAttributeDescriptors().stream())
                .map(column -> column.getLocalName())
                .distinct()
                .filter(name -> !source.schema().has(name))
                .toList();
    }

    /** The rows that come within a distance of a position. */
    public Stream<Row> near(Position position, double distance) {
        Geometry point = Shapes.point(position);
        Envelope window = new Envelope(point.getCoordinate());
        window.expandBy(distance);
        return Arrays.stream(outlines.within(
                        window, IntStream.range(0, source.rows().size()).toArray()))
                .mapToObj(source.rows()::get)
                .filter(row -> row.geometry() != null
                        && !row.geometry().isEmpty()
                        && row.geometry().isWithinDistance(point, distance));
    }

    /** In the order of drawing. */
    public List<Group> groups() {
        return groups;
    }

    public Outlines outlines() {
        return outlines;
    }

    /** With the attributes that the symbolizers read, and no geometry. */
    public SimpleFeature feature(Row row) {
        return attributes.feature(row);
    }

    public SimpleFeature sample(Group group) {
        return feature(
                group.rows.length > 0
                        ? source.rows().get(group.rows[0])
                        : Row.of(null, new Object[source.schema().columns().size()]));
    }

    /** Some columns under the names that a style gives them; one that the layer lacks is empty. */
    private static final class Attributes {
        private final int[] columns;
        private final SimpleFeatureType type;

        Attributes(Schema schema, List<String> names) {
            columns = names.stream().mapToInt(schema::indexOf).toArray();
            type = Features.type(new Schema(
                    "drawn",
                    IntStream.range(0, columns.length)
                            .mapToObj(i -> new Column(
                                    names.get(i),
                                    columns[i] == Schema.ABSENT
                                            ? ColumnType.TEXT
                                            : schema.columns().get(columns[i]).type()))
                            .toList(),
                    null,
                    null));
        }

        List<@Nullable Object> of(Row row) {
            @Nullable Object[] values = new Object[columns.length];
            Arrays.setAll(values, i -> row.value(columns[i]));
            return Arrays.asList(values);
        }

        SimpleFeature feature(Row row) {
            return Features.feature(type, new Row(row.place(), null, of(row)));
        }
    }
}
