package org.osnowa.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.LazyList;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.ComputedRows;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Declares a layer over a list of items, one column at a time. Cells are computed only when they are read. */
public final class LayerBuilder<T> {
    /** An item's value in one column. */
    @FunctionalInterface
    public interface Getter<T, V> {
        @Nullable
        V of(T item);
    }

    private final String name;
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Getter<T, ?>> getters = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    /** The layer will have a row for each item. */
    public LayerBuilder(String name, List<T> items) {
        this.name = name;
        this.items = items;
    }

    /** Adds a column of text, and returns this builder. */
    public LayerBuilder<T> text(String column, Getter<T, String> getter) {
        return add(column, ColumnType.TEXT, getter);
    }

    /** What is not a number leaves the cell empty. */
    public LayerBuilder<T> real(String column, Getter<T, Double> getter) {
        return add(column, ColumnType.REAL, item -> {
            Double value = getter.of(item);
            return value == null || !Double.isFinite(value) ? null : value;
        });
    }

    /** Adds a column of whole numbers, and returns this builder. */
    public LayerBuilder<T> integer(String column, ToLongFunction<T> getter) {
        return add(column, ColumnType.INTEGER, getter::applyAsLong);
    }

    /** Adds a column of whole numbers that may be missing, and returns this builder. */
    public LayerBuilder<T> wholeOrEmpty(String column, Getter<T, Integer> getter) {
        return add(
                column,
                ColumnType.INTEGER,
                item -> Optional.ofNullable(getter.of(item))
                        .map(Integer::longValue)
                        .orElse(null));
    }

    /** Adds a column of true and false, and returns this builder. */
    public LayerBuilder<T> flag(String column, Getter<T, Boolean> getter) {
        return add(column, ColumnType.BOOLEAN, getter);
    }

    /** The columns of {@code more} only where they apply. */
    public LayerBuilder<T> when(boolean applies, UnaryOperator<LayerBuilder<T>> more) {
        return applies ? more.apply(this) : this;
    }

    /** Carries over the input's columns, but for the ones that Osnowa reads. One named like a result gets a number. */
    LayerBuilder<T> carrying(Layer table, Set<String> understood, Function<T, Place> place) {
        Schema input = table.schema();
        Map<Place, Row> rows = new HashMap<>();
        for (int i = 0; i < input.columns().size(); i++) {
            int index = i;
            Column column = input.columns().get(i);
            if (!understood.contains(column.name().strip().toLowerCase(Locale.ROOT))) {
                if (rows.isEmpty()) {
                    table.rows().forEach(row -> rows.put(row.place(), row));
                }
                add(
                        column.name(),
                        column.type(),
                        item -> Optional.ofNullable(rows.get(place.apply(item)))
                                .map(row -> row.value(index))
                                .orElse(null));
            }
        }
        return this;
    }

    /** Returns the layer, without geometry. */
    public Layer table() {
        return build(null, null, item -> null);
    }

    /** Returns the layer, with each item's geometry. */
    public Layer features(GeometryKind kind, @Nullable Crs crs, Getter<T, Geometry> geometry) {
        return build(GeometrySpec.flat(kind), crs, geometry);
    }

    private LayerBuilder<T> add(String column, ColumnType type, Getter<T, ?> getter) {
        columns.add(new Column(Column.unusedName(column, taken), type));
        getters.add(getter);
        return this;
    }

    private Layer build(@Nullable GeometrySpec spec, @Nullable Crs crs, Getter<T, Geometry> geometry) {
        return new Layer(
                new Schema(name, List.copyOf(columns), spec, crs),
                new ComputedRows(rows(geometry), rows(item -> null)));
    }

    private List<Row> rows(Getter<T, Geometry> geometry) {
        return LazyList.mapped(
                items,
                item -> new Row(
                        Place.NOWHERE,
                        geometry.of(item),
                        new LazyList<>(getters.size(), i -> getters.get(i).of(item))));
    }
}
