package org.osnowa.desktop.tool;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.Merge;
import org.osnowa.io.RasterFile;
import org.osnowa.io.table.Layer;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.tool.ToolResult;

/** A tool's results on the map. Those of a new run replace the last run's, and no other tool's. */
final class ToolLayers {
    /** A result beyond this is written, but not drawn. */
    private static final int MOST_ROWS_DRAWN = 200_000;

    private static final int MOST_PICTURES_DRAWN = 16;

    private final Session session;
    private final String title;
    private List<Layer> addable = List.of();

    ToolLayers(Session session, String title) {
        this.session = session;
        this.title = title;
    }

    /** Moves the map to them. Returns whether some can be added to the network. */
    boolean draw(List<Layer> layers) {
        addable = layers.stream()
                .filter(layer -> layer.name().startsWith(ToolResult.FOR_THE_NETWORK)
                        && Merge.takes(layer.schema())
                        && !layer.rows().isEmpty())
                .toList();
        List<String> names = drawable(layers).stream().map(this::entryName).toList();
        if (!names.isEmpty()) {
            session.composer().goToOnceDrawn(names::contains);
            session.setStack(with(layers));
        }
        return !addable.isEmpty();
    }

    private static List<Layer> drawable(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.schema().geometry() != null
                        && !layer.rows().isEmpty()
                        && layer.rows().size() <= MOST_ROWS_DRAWN)
                .toList();
    }

    private LayerStack with(List<Layer> layers) {
        LayerStack stack = without(drawable(layers));
        for (Layer layer : drawable(layers)) {
            stack = stack.with(entryName(layer), new LayerStack.Source.Held(layer))
                    .changed(entryName(layer), entry -> entry.renamed(titleOf(layer)));
        }
        return stack;
    }

    /** Pictures that the tool wrote, unless they are many: each keeps an overview in memory. */
    void drawPictures(List<Path> files) {
        List<RasterFile> pictures = RasterFile.among(files);
        if (pictures.size() <= MOST_PICTURES_DRAWN) {
            session.composer()
                    .goToOnceDrawn(pictures.stream().map(RasterFile::name).toList()::contains);
            session.setStack(session.document()
                    .stack()
                    .without(entry ->
                            entry.source() instanceof LayerStack.Source.Raster old && pictures.contains(old.file()))
                    .withFiles(List.of(), pictures));
        }
    }

    void merge() {
        session.merge(addable);
        session.setStack(without(addable));
    }

    private String titleOf(Layer layer) {
        return title + ": "
                + (layer.name().equals(ToolResult.FOR_THE_NETWORK + "points")
                        ? tr("new points")
                        : layer.name().endsWith("_lines")
                                ? tr("lines")
                                : tr(layer.name().replace('_', ' ')));
    }

    private String entryName(Layer layer) {
        return layer.name() + " (" + title + ")";
    }

    private LayerStack without(List<Layer> layers) {
        return session.document()
                .stack()
                .without(entry -> entry.source() instanceof LayerStack.Source.Held
                        && layers.stream().map(this::entryName).anyMatch(entry.name()::equals));
    }
}
