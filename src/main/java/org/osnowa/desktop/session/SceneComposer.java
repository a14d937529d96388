package org.osnowa.desktop.session;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.widget.OneAtATime;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.Document;
import org.osnowa.io.table.Layer;
import org.osnowa.map.BaseMap;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;

/** Lays the network's layers and the backgrounds into the map's scene, off the event thread. */
public final class SceneComposer {
    private final Executor thread = Executors.newSingleThreadExecutor(Background.daemons("osnowa-layers"));
    private final StackLoader loader = new StackLoader();
    private final MapView map;
    private final Session session;
    private MapScene network = MapScene.EMPTY;
    private @Nullable Revision revision;
    private List<String> warnings = List.of();
    private volatile Set<Path> missing = Set.of();
    private @Nullable Crs borrowed;
    private Runnable next = () -> {};
    private boolean legend = true;
    private boolean baseMap;
    private final OneAtATime work = new OneAtATime();

    SceneComposer(MapView map, Session session) {
        this.map = map;
        this.session = session;
    }

    void clear() {
        network = MapScene.EMPTY;
        borrowed = null;
        revision = null;
        warnings = List.of();
        map.clear();
    }

    void compose(MapScene layers, Revision of) {
        network = layers;
        revision = of;
        recompose();
    }

    /** The names in the stack of those of the network's layers that there are now. */
    public Set<String> networkLayers() {
        return network.layers().stream()
                .map(layer -> LayerStack.slotOf(layer.name()))
                .collect(Collectors.toSet());
    }

    /** Those of the network's layers that an entry stands for, whether it is shown or not. */
    public List<Layer> networkLayers(LayerStack.Entry entry) {
        return network.layers().stream()
                .filter(layer -> entry.stands(layer.name()))
                .map(layer -> ((FeatureLayer) layer).source())
                // A schematic's places must not pass for coordinates.
                .map(layer -> network.schematic()
                        ? new Layer(layer.schema(), LazyList.mapped(layer.rows(), row -> row.with(null)))
                        : layer)
                .toList();
    }

    /** About the backgrounds and their styles. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether the layer's file was not there when the map was last put together. */
    public boolean isMissing(LayerStack.Entry entry) {
        return entry.source().path().filter(missing::contains).isPresent();
    }

    public boolean hasLegend() {
        return legend;
    }

    public void showLegend(boolean shown) {
        legend = shown;
        recompose();
    }

    /** Moves the map to the layers with such names, once the stack that is set next is drawn. */
    public void goToOnceDrawn(Predicate<String> names) {
        next = () -> map.goTo(names);
    }

    /** Whether nothing that is open has given the map a system or a place. */
    public boolean isPlaceless() {
        return isPlaceless(network, session.document().stack());
    }

    private static boolean isPlaceless(MapScene network, LayerStack stack) {
        return network.crs() == null
                && network.focus().isNull()
                && stack.entries().stream()
                        .allMatch(entry -> entry.isOfNetwork() || entry.source() instanceof LayerStack.Source.Web);
    }

    /** Shows a place on a map that is placeless. The system becomes the network's only when a point is put on it. */
    public void borrow(Crs system, Runnable whenShown) {
        borrowed = system;
        next = whenShown;
        recompose();
    }

    public boolean hasBaseMap() {
        return baseMap;
    }

    public void showBaseMap(boolean shown) {
        baseMap = shown;
        recompose();
    }

    /** The one that is drawn is kept, with what it has drawn. */
    private BaseMap baseMapIn(Crs crs) {
        return map.scene().layers().stream()
                .filter(layer -> layer instanceof BaseMap
                        && crs.toString().equals(String.valueOf(map.scene().crs())))
                .map(BaseMap.class::cast)
                .findFirst()
                .orElseGet(() -> new BaseMap(crs));
    }

    public boolean isWorking() {
        return work.isRunning();
    }

    void recompose() {
        if (!session.isOpen() || !work.start()) {
            return;
        }
        Document document = session.document();
        LayerStack stack = document.stack();
        MapScene layers = network;
        Crs lent = borrowed;
        Revision of = revision;
        Runnable goal = next;
        next = () -> {};
        Job job = Job.unwatched();
        session.status().showProgress(this, tr("Loading the layers"));
        BiConsumer<MapScene, List<String>> show = (scene, notes) -> work.finish(
                () -> {
                    session.status().showProgress(this, "");
                    if (session.isOpen() && session.document().equals(document)) {
                        warnings = notes;
                        map.setScene((baseMap ? scene.overBaseMap(this::baseMapIn) : scene).withLegend(legend), of);
                        goal.run();
                        session.changed();
                    }
                },
                this::recompose);
        Background.then(
                CompletableFuture.supplyAsync(
                        () -> {
                            missing = stack.missing();
                            return loader.scene(
                                    stack, lent != null && isPlaceless(layers, stack) ? layers.in(lent) : layers, job);
                        },
                        thread),
                SwingUtilities::invokeLater,
                scene -> show.accept(scene, job.warnings()),
                failure -> show.accept(layers, List.of(tr("The layers cannot be drawn. {0}", failure))));
    }
}
