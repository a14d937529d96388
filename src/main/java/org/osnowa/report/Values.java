package org.osnowa.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;

/** Named results in their order: the JSON of a run. */
public final class Values {
    /** What a name stands for. */
    public sealed interface Value {}

    /** A value of one of the column types, or null. */
    public record Single(@Nullable Object value) implements Value {}

    public record Texts(List<String> texts) implements Value {}

    /** A layer's rows, without their geometry and their empty cells. */
    public record Rows(Layer layer) implements Value {}

    private final Map<String, Value> entries = new LinkedHashMap<>();
    private final Map<String, List<String>> wordings = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    /** Adds a number, or null, and returns these values. */
    public Values number(String name, @Nullable Double number) {
        return put(name, new Single(number));
    }

    /** Adds a text, and returns these values. */
    public Values text(String name, String text) {
        return put(name, new Single(text));
    }

    /** Adds an array of texts, and returns these values. */
    public Values texts(String name, List<String> texts) {
        return put(name, new Texts(texts));
    }

    /** Adds an array with an object for each row, and returns these values. */
    public Values rows(String name, Layer layer) {
        return put(name, new Rows(layer));
    }

    /** Each filled cell of a layer's first row, under its column's name. */
    public Values cellsOf(Layer layer) {
        Row row = layer.rows().get(0);
        for (int i = 0; i < row.values().size(); i++) {
            if (row.value(i) != null) {
                put(layer.schema().columns().get(i).name(), new Single(row.value(i)));
            }
        }
        return this;
    }

    /** Sets the heading and the text, with its unit, that the window shows for a value, and returns these values. */
    public Values worded(String name, String heading, String text) {
        wordings.put(name, List.of(heading, text));
        return this;
    }

    /** Adds a sentence that the window shows with the values and the JSON lacks, and returns these values. */
    public Values remark(String text) {
        remarks.add(text);
        return this;
    }

    Optional<List<String>> wording(String name) {
        return Optional.ofNullable(wordings.get(name));
    }

    /** Returns the sentences that go with the values. */
    public List<String> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    /** Returns them in the order in which they were added. */
    public Map<String, Value> entries() {
        return Collections.unmodifiableMap(entries);
    }

    private Values put(String name, Value value) {
        entries.put(name, value);
        return this;
    }
}
