package org.osnowa.desktop.mode;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osnowa.crs.SystemUnits;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.Viewport;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.report.Headings;

/** Shows the attributes of whatever is drawn under a click, topmost layer first. */
record IdentifyMode(Session session, Consumer<String> display) implements MapMode {
    private static final int MOST_PER_LAYER = 6;

    private record Found(String layer, Schema schema, Row row) {}

    @Override
    public String hint() {
        return tr("Click anything on the map to see its attributes.");
    }

    @Override
    public void clicked(Pointer pointer) {
        List<MapLayer> layers = new ArrayList<>(session.map().scene().layers());
        Collections.reverse(layers);
        Viewport view = session.map().viewport();
        List<Found> found = session.waiting()
                .on(job -> layers.stream()
                        .map(layer -> layer instanceof SheetOverlay overlay ? overlay.over(view, job) : layer)
                        .filter(FeatureLayer.class::isInstance)
                        .map(FeatureLayer.class::cast)
                        .flatMap(layer -> layer.near(pointer.at(), pointer.reach() / 2)
                                .limit(MOST_PER_LAYER)
                                .map(row ->
                                        new Found(layer.name(), layer.source().schema(), row)))
                        .toList())
                .value();
        session.mark(found.stream()
                .map(one -> requireNonNull(one.row.geometry()))
                .limit(1)
                .toList());
        display.accept(
                found.isEmpty()
                        ? tr("No feature is there.")
                        : found.stream().map(this::describe).collect(joining("\n")));
    }

    /** The network's own layers are shown as its tables are, and any other as it is stored. */
    private String describe(Found found) {
        List<String> names = found.schema.columnNames();
        boolean own = session.composer().networkLayers().contains(LayerStack.slotOf(found.layer))
                && !found.schema.has("west");
        Headings headings = new Headings(
                SystemUnits.of(found.schema.crs()), session.revision().angles());
        return session.document().stack().titleOf(found.layer) + "\n  "
                + IntStream.range(0, names.size())
                        .filter(column -> found.row.value(column) != null)
                        .mapToObj(column -> own
                                ? headings.title(names.get(column)) + ": "
                                        + headings.text(names.get(column), found.row.value(column))
                                : names.get(column) + ": " + Row.asText(found.row.value(column)))
                        .collect(joining("   "));
    }
}
