package org.osnowa.desktop;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.Furniture;
import org.osnowa.map.MapRenderer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;

/**
 * The map on the screen. It is rendered off the event thread; until a new picture is ready the last one is shown,
 * moved and stretched to where it now belongs.
 */
@SuppressWarnings("serial")
final class MapView extends JComponent {
    private static final Color HIGHLIGHT = new Color(255, 200, 0, 150);

    private record Picture(BufferedImage image, Viewport view) {}

    private final Executor renderer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "osnowa-map");
        thread.setDaemon(true);
        return thread;
    });
    private MapScene scene = MapScene.EMPTY;
    private Viewport view = Viewport.showing(new Envelope(), 1, 1);
    /** Until the user moves the map, it keeps showing everything as the window changes size. */
    private boolean fitted = true;

    private Job rendering = Job.unwatched();
    private @Nullable Picture picture;
    private List<Geometry> highlighted = List.of();

    MapView() {
        setName("map");
        setOpaque(true);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                if (fitted) {
                    showAll();
                } else {
                    moveTo(view.resized(getWidth(), getHeight()));
                }
            }
        });
    }

    Viewport viewport() {
        return view;
    }

    MapScene scene() {
        return scene;
    }

    void setScene(MapScene shown) {
        scene = shown;
        if (fitted) {
            showAll();
        } else {
            render();
        }
    }

    void showAll() {
        moveTo(Viewport.showing(scene.focus(), getWidth(), getHeight()));
        fitted = true;
    }

    void zoom(double factor) {
        moveTo(view.zoomed(factor, getWidth() / 2.0, getHeight() / 2.0));
    }

    /** Centres a point; fits anything larger, with room around it. */
    void goTo(Geometry geometry) {
        Envelope bounds = geometry.getEnvelopeInternal();
        bounds.expandBy(bounds.getDiameter() / 2);
        moveTo(
                bounds.getDiameter() == 0
                        ? view.centredOn(Shapes.position(bounds.centre()))
                        : Viewport.showing(bounds, getWidth(), getHeight()));
    }

    void moveTo(Viewport next) {
        view = next;
        fitted = false;
        render();
    }

    void highlight(List<Geometry> geometries) {
        highlighted = geometries;
        repaint();
    }

    private void render() {
        rendering.cancel();
        Job job = Job.unwatched();
        rendering = job;
        MapScene wantedScene = scene;
        Viewport wanted = view;
        double density = getGraphicsConfiguration() == null
                ? 1
                : getGraphicsConfiguration().getDefaultTransform().getScaleX();
        renderer.execute(() -> {
            try {
                job.stopIfCancelled();
                Picture fresh = new Picture(MapRenderer.image(wantedScene, wanted, density, job), wanted);
                SwingUtilities.invokeLater(() -> {
                    picture = fresh;
                    repaint();
                });
            } catch (CancellationException overtaken) {
                // A newer view is waiting its turn.
            }
        });
        repaint();
    }

    @Override
    protected void paintComponent(Graphics screen) {
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.setColor(MapRenderer.PAPER);
        graphics.fillRect(0, 0, getWidth(), getHeight());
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
        MapRenderer.smooth(graphics);
        graphics.setColor(HIGHLIGHT);
        for (Geometry geometry : highlighted) {
            graphics.setStroke(new BasicStroke(
                    geometry.getDimension() == 0 ? 18 : 8, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(view.outline(geometry));
        }
        new Furniture(scene, view, graphics).draw();
        graphics.dispose();
    }
}
