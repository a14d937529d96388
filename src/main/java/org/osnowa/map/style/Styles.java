package org.osnowa.map.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.style.Style;
import org.osnowa.core.Home;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerStyle;

/** The files of {@code styles/}, by layer name. The jar has a copy, for when it runs without that folder. */
public final class Styles {
    private static final Map<String, Style> READ = new ConcurrentHashMap<>();

    private Styles() {}

    /** The style to store with a layer that Osnowa writes, if it has one for that name and kind of geometry. */
    public static Optional<LayerStyle> stored(Layer layer) {
        GeometrySpec geometry = layer.schema().geometry();
        if (geometry == null || !layer.name().matches("[a-z_]+")) {
            return Optional.empty();
        }
        return text(layer.name() + ".sld")
                .filter(sld -> sld.contains(symbolizerFor(geometry) + "Symbolizer"))
                .flatMap(sld -> text(layer.name() + ".qml").map(qml -> new LayerStyle(sld, qml)));
    }

    /** The layer's own style, or else a quiet one for a background. */
    public static Style of(Layer layer, Job job) {
        // A drawing's texts.
        if (layer.schema().columnNames().equals(List.of("layer", "text"))) {
            return Look.labelledBy("text").over(named("labels", job), job);
        }
        String name = stored(layer).isPresent()
                ? layer.name()
                : "background_"
                        + symbolizerFor(requireNonNull(layer.schema().geometry()))
                                .toLowerCase(Locale.ROOT);
        return named(name, job);
    }

    /** The layer's own style, or else one that stands out over the network. */
    public static Style ofResult(Layer layer, Job job) {
        return named(
                stored(layer).isPresent()
                        ? layer.name()
                        : "result_"
                                + symbolizerFor(requireNonNull(layer.schema().geometry()))
                                        .toLowerCase(Locale.ROOT),
                job);
    }

    /** One of {@code styles/}. Each is read once, since the window draws anew after every edit. */
    public static Style named(String name, Job job) {
        return READ.computeIfAbsent(
                name, any -> SldReader.read(text(name + ".sld").orElseThrow(), "styles/" + name + ".sld", job));
    }

    private static String symbolizerFor(GeometrySpec geometry) {
        return switch (geometry.kind()) {
            case POINT, MULTIPOINT -> "Point";
            case LINESTRING, MULTILINESTRING, GEOMETRY, GEOMETRYCOLLECTION -> "Line";
            case POLYGON, MULTIPOLYGON -> "Polygon";
        };
    }

    private static Optional<String> text(String name) {
        Path file = Home.folder("styles").resolve(name);
        try (InputStream in = Files.exists(file)
                ? Files.newInputStream(file)
                : Styles.class.getResourceAsStream("/org/osnowa/styles/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
