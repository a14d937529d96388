package org.osnowa.desktop.map;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Background;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.widget.OneAtATime;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Revision;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.map.render.Palette;
import org.osnowa.map.render.ScaleAndLegend;

/**
 * The map on the screen. It is rendered off the event thread; until a new picture is ready the last one is shown,
 * moved and stretched to where it now belongs. A picture of an earlier revision is veiled.
 */
@SuppressWarnings("serial")
public final class MapView extends JComponent {
    public static final double ZOOM_STEP = 1.4;
    private static final Color VEIL = new Color(255, 255, 255, 170);
    /** A picture that is replaced sooner than this is never seen to be out of date. */
    private static final int GRACE_MILLISECONDS = 150;

    /** While a layer is loading, the map is drawn anew so often. */
    private static final int AGAIN_MILLISECONDS = 300;

    private record Picture(
            BufferedImage image, Viewport view, @Nullable Revision revision) {}

    private final Executor renderer = Executors.newSingleThreadExecutor(Background.daemons("osnowa-map"));
    private final Timer grace = new Timer(GRACE_MILLISECONDS, event -> repaint());
    private final Timer again = new Timer(AGAIN_MILLISECONDS, event -> render());
    private MapScene scene = MapScene.EMPTY;
    private @Nullable Revision sceneRevision;
    private @Nullable Revision wanted;
    private Viewport view = Viewport.showing(new Envelope(), 1, 1);
    /** Until the user moves the map or edits, it keeps showing everything. */
    private boolean fitted = true;

    private final OneAtATime rendering = new OneAtATime();
    private @Nullable Picture picture;
    private Consumer<MapOverlay> overlay = sketch -> {};
    private Consumer<String> onFailure = message -> {};
    private Runnable onMove = () -> {};
    private Palette drawnIn = palette();

    public MapView() {
        setName("map");
        setOpaque(true);
        setFocusable(true);
        setMinimumSize(Widgets.scaled(200, 120));
        grace.setRepeats(false);
        again.setRepeats(false);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                if (fitted) {
                    showAll();
                } else {
                    moveTo(view.resized(units(getWidth()), units(getHeight())));
                }
            }
        });
    }

    /** From the screen's pixels to the view's, which are larger where the user has scaled the interface. */
    public static int units(int pixels) {
        return UIScale.unscale(pixels);
    }

    public static Palette palette() {
        return FlatLaf.isLafDark() ? Palette.DARK : Palette.PAPER;
    }

    /** Empty while it keeps showing everything. */
    public Optional<Viewport> chosenView() {
        return Optional.of(view).filter(any -> !fitted);
    }

    /** The listener is also told of a new scene. */
    public void onMove(Runnable listener) {
        onMove = listener;
    }

    public Viewport viewport() {
        return view;
    }

    public MapScene scene() {
        return scene;
    }

    public void setOverlay(Consumer<MapOverlay> drawn) {
        overlay = drawn;
    }

    public void onFailure(Consumer<String> listener) {
        onFailure = listener;
    }

    /** From now on only this revision is current. */
    public void expect(Revision revision) {
        if (!isOutOfDate()) {
            grace.restart();
        }
        wanted = revision;
    }

    /** Whether what is drawn is the present scene of the present revision, at the present view. */
    public boolean isSettled() {
        return !rendering.isRunning() && !again.isRunning() && !isOutOfDate();
    }

    public void setScene(MapScene shown, @Nullable Revision revision) {
        boolean otherSystem = !scene.layers().isEmpty()
                && !String.valueOf(shown.crs()).equals(String.valueOf(scene.crs()))
                && !shown.focus().intersects(view.bounds(0));
        Envelope before = scene.focus();
        Optional<Viewport> carried = carriedOver(shown);
        boolean firstAndOutOfSight = scene.focus().isNull()
                && !shown.focus().isNull()
                && !shown.focus().intersects(view.bounds(0));
        boolean otherKind = !scene.layers().isEmpty() && scene.schematic() != shown.schematic();
        scene = shown;
        sceneRevision = revision;
        if (carried.isPresent()) {
            moveTo(carried.get());
        } else if (fitted
                || otherSystem
                || otherKind
                || (shown.schematic() && !shown.focus().equals(before))
                || firstAndOutOfSight) {
            showAll();
        } else {
            render();
        }
    }

    /** A map without data stays at the place that the user has gone to, when its system changes. */
    private Optional<Viewport> carriedOver(MapScene next) {
        Crs from = scene.crs();
        Crs to = next.crs();
        if (fitted
                || from == null
                || to == null
                || !next.focus().isNull()
                || from.definition().equals(to.definition())) {
            return Optional.empty();
        }
        Position degrees = from.projection().toGeographic(view.centre());
        if (!next.grid()
                .map(grid -> SeriesSystems.areaOf(grid.series()).contains(degrees.east(), degrees.north()))
                .orElse(true)) {
            return Optional.empty();
        }
        Position centre = to.projection().toGrid(degrees);
        double pixel = centre.distanceTo(to.projection()
                .toGrid(from.projection().toGeographic(view.at(view.width() / 2.0 + 1, view.height() / 2.0))));
        return Optional.of(new Viewport(centre, pixel, 1, 1))
                .filter(any -> Double.isFinite(pixel) && to.covers(centre));
    }

    public void clear() {
        picture = null;
        fitted = true;
        setScene(MapScene.EMPTY, null);
    }

    public void hold() {
        fitted = false;
    }

    /**
     * An empty map shows all of its grid's series. Without one it shows about a kilometre: in the middle of its
     * system's
     * area, or else at positive coordinates.
     */
    public void showAll() {
        Envelope all =
                scene.focus().isNull() ? scene.grid().map(SheetOverlay::area).orElse(scene.focus()) : scene.focus();
        Position middle = scene.crs() == null || scene.unit().isEmpty()
                ? new Position(1000, 1000)
                : scene.crs().middle();
        moveTo(
                all.isNull()
                        ? new Viewport(middle, 1, units(getWidth()), units(getHeight()))
                        : ScaleAndLegend.fitting(scene, all, units(getWidth()), units(getHeight())));
        fitted = true;
    }

    public void zoom(double factor) {
        moveTo(view.zoomed(factor, view.width() / 2.0, view.height() / 2.0));
    }

    /** Fits the shapes with so much room around them; a single point without any is only centred. */
    public void goTo(List<Geometry> shapes, double room) {
        Envelope bounds = new Envelope();
        shapes.forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal()));
        if (!bounds.isNull()) {
            bounds.expandBy(Math.max(room, bounds.getDiameter() / 8));
            moveTo(
                    bounds.getDiameter() == 0
                            ? view.centredOn(Shapes.position(bounds.centre()))
                            : ScaleAndLegend.fitting(scene, bounds, view.width(), view.height()));
        }
    }

    /** Fits the layers with such names, if there are any. */
    public void goTo(Predicate<String> names) {
        goTo(
                scene.layers().stream()
                        .filter(layer -> names.test(layer.name()))
                        .map(layer -> Shapes.FACTORY.toGeometry(layer.bounds()))
                        .toList(),
                0);
    }

    public void moveTo(Viewport next) {
        view = next.resized(units(getWidth()), units(getHeight()));
        fitted = false;
        render();
    }

    private boolean isOutOfDate() {
        return picture != null && !Objects.equals(picture.revision, wanted);
    }

    /** One picture at a time, so that a long drag shows some; the newest view follows. */
    private void render() {
        repaint();
        onMove.run();
        Palette palette = palette();
        drawnIn = palette;
        if (!rendering.start()) {
            return;
        }
        MapScene drawn = scene;
        Viewport at = view;
        Revision revision = sceneRevision;
        double density = UIScale.getUserScaleFactor()
                * (getGraphicsConfiguration() == null
                        ? 1
                        : getGraphicsConfiguration().getDefaultTransform().getScaleX());
        Background.then(
                CompletableFuture.supplyAsync(
                        () -> new Picture(MapRenderer.soFar(drawn, at, density, palette), at, revision), renderer),
                SwingUtilities::invokeLater,
                this::present,
                failure -> {
                    onFailure.accept(tr("The map cannot be drawn. {0}", failure));
                    present(null);
                });
    }

    private void present(@Nullable Picture fresh) {
        picture = fresh;
        if (scene.layers().stream().anyMatch(MapLayer::isLoading)) {
            again.restart();
        }
        rendering.finish(this::repaint, this::render);
    }

    @Override
    protected void paintComponent(Graphics screen) {
        Graphics2D graphics = (Graphics2D) screen.create();
        if (drawnIn != palette()) {
            render();
        }
        graphics.setColor(drawnIn.ground());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        UIScale.scaleGraphics(graphics);
        if (picture != null) {
            Position corner = picture.view.at(0, 0);
            double stretch = picture.view.unitsPerPixel()
                    / view.unitsPerPixel()
                    * picture.view.width()
                    / picture.image.getWidth();
            graphics.drawImage(
                    picture.image,
                    new AffineTransform(
                            stretch,
                            0,
                            0,
                            stretch,
                            Math.rint(view.x(corner.east())),
                            Math.rint(view.y(corner.north()))),
                    null);
        }
        new ScaleAndLegend(scene, view, graphics).draw(drawnIn);
        MapOverlay sketch = new MapOverlay(graphics, view);
        if (isOutOfDate() && !grace.isRunning()) {
            graphics.setColor(drawnIn.of(VEIL));
            graphics.fillRect(0, 0, view.width(), view.height());
            sketch.note(view.at(view.width() / 2.0 - 50, 40), tr("Out of date"));
        }
        overlay.accept(sketch);
        graphics.dispose();
    }
}
