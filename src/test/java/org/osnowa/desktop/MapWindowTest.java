package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JRootPane;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.edit.document.Preferences;
import org.osnowa.geodesy.Position;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.ScaleAndLegend;
import org.osnowa.testing.Run;

/** The map's readout, its schematic, its theme, and what it remembers. */
class MapWindowTest extends WindowFixture {
    private Viewport view() {
        settle();
        return GuiActionRunner.execute(() -> session().map().viewport());
    }

    private void enter(String field, String text) {
        JTextField box = (JTextField) frame.textBox(field).target();
        GuiActionRunner.execute(() -> {
            box.setText(text);
            box.postActionEvent();
        });
        settle();
    }

    private BufferedImage picture() {
        settle();
        return GuiActionRunner.execute(() -> {
            BufferedImage image = new BufferedImage(
                    session().map().getWidth(), session().map().getHeight(), BufferedImage.TYPE_INT_RGB);
            session().map().paint(image.getGraphics());
            return image;
        });
    }

    @Test
    void degreesTypedIntoAnEmptyMapGiveItASystem() {
        menu("File", "New");
        settle();

        enter("search", "2.35,48.85");
        enter("search", "19.94,50.06");
        enter("map scale", "1:10 000");

        // As cs2cs gives it for EPSG:2178; a pixel counts as 0.28 mm.
        assertThat(view().centre().distanceTo(new Position(5547631.970, 7424103.725)))
                .isLessThan(0.01);
        assertThat(view().unitsPerPixel()).isCloseTo(2.8, within(1e-9));
        assertThat(session().document().isUnsaved()).isFalse();
        assertThat(session().map().scene().crs()).hasToString("EPSG:2178");
        robot.moveMouse(session().map(), view().width() / 2, view().height() / 2);
        robot.waitForIdle();
        assertThat(frame.label("cursor").text()).containsPattern("50\\.0(600|599)\\d°N 19\\.9(400|399)\\d°E");
    }

    @Test
    void aLevellingLoopIsASchematicWhosePlacesAreNeverCoordinates() {
        Run.write(folder, "points.csv", "id,height,role\nA,100,fixed\nB,,free\nC,,free\n");
        Run.write(
                folder, "observations.csv", "type,station,target,value,sd\ndh,A,B,1,1\ndh,B,C,1,1\ndh,C,A,-2.003,1\n");
        drop(folder.resolve("points.csv"), folder.resolve("observations.csv"));
        awaitStatus("Opened");
        choose(frame, "labels", "heights");
        settle();

        assertThat(session().map().scene().layers().stream()
                        .map(layer -> ((FeatureLayer) layer).source())
                        .flatMap(layer -> layer.rows().stream()
                                .filter(row -> row.geometry() != null)
                                .map(row -> row.text(layer.schema().indexOf("label")))))
                .containsExactlyInAnyOrder(
                        "v 1.0 mm", "v 1.0 mm", "v 1.0 mm", "A: 100.0000", "B: 101.0010", "C: 102.0020");
        choose(frame, "tolerance", "2");
        assertThat(verdict()).contains("tests nothing").doesNotContain("is met");
        click(onScreen("B"));
        assertThat(session().selection().points()).containsExactly("B");

        menu("Mode", "Add point");
        click(new java.awt.Point(5, 5));
        assertThat(dialog("Cannot do that").textBox("message").text()).contains("schematic");
        push(dialog("Cannot do that"), "OK");
        assertThat(revision().network().points()).hasSize(3);
    }

    @Test
    void theDarkThemeDarkensTheMap() {
        open("data/village");
        assertThat(new Color(picture().getRGB(2, 2)).getGreen()).isEqualTo(255);

        menu("View", "Dark theme");
        picture();

        assertThat(new Color(picture().getRGB(2, 2)).getGreen()).isLessThan(50);
    }

    @Test
    void inASmallWindowLegendAndBarsHideNothing() {
        frame.resizeTo(new Dimension(900, 600));
        open("data/town");
        Viewport view = view();
        MapScene scene = session().map().scene();
        Envelope all = scene.focus();
        Rectangle2D network = new Rectangle2D.Double(
                view.x(all.getMinX()),
                view.y(all.getMaxY()),
                all.getWidth() / view.unitsPerPixel(),
                all.getHeight() / view.unitsPerPixel());

        List<Rectangle2D> boxes = new ScaleAndLegend(scene, view, picture().createGraphics()).boxes();

        assertThat(boxes).hasSize(2).noneMatch(network::intersects);
        assertThat(boxes.get(0).intersects(boxes.get(1))).isFalse();
    }

    @Test
    void extentPanelsAndSizeComeBack() {
        frame.resizeTo(new Dimension(1111, 666));
        open("data/town");
        enter("map scale", "2000");
        GuiActionRunner.execute(
                () -> ((JSplitPane) frame.tabbedPane("tabs").target().getParent()).setDividerLocation(300));
        Viewport before = view();

        window = GuiActionRunner.execute(() -> {
            window.close();
            MainWindow next = new MainWindow(new Preferences(folder.resolve("user")));
            next.show();
            return next;
        });
        frame = new FrameFixture(robot, window.frame());
        open("data/town");

        assertThat(window.frame().getSize()).isEqualTo(new Dimension(1111, 666));
        assertThat(view()).isEqualTo(before);
    }

    @Test
    void aLostRequestToRepaintIsNoticedMendedAndLogged() {
        class Losing extends EventQueue {
            private volatile boolean lost;

            @Override
            protected void dispatchEvent(AWTEvent event) {
                if (!lost && event.paramString().contains("RepaintManager$ProcessingRunnable")) {
                    lost = true;
                    pop();
                } else {
                    super.dispatchEvent(event);
                }
            }
        }
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(new Losing());
        Path log = folder.resolve("user/osnowa.log");

        await("the log", () -> Files.exists(log));

        assertThat(log).content().contains("repaint was lost");
        JRootPane root = window.frame().getRootPane();
        GuiActionRunner.execute(() -> root.repaint());
        await(
                "painting",
                () -> RepaintManager.currentManager(root).getDirtyRegion(root).isEmpty());
    }

    @Test
    void aFaultOfOsnowasOwnGoesToTheLog() {
        SwingUtilities.invokeLater(() -> session().attempt("Fault", () -> Integer.parseInt("planted")));
        push(dialog("Fault"), "OK");

        assertThat(folder.resolve("user/osnowa.log"))
                .content()
                .contains("NumberFormatException", "planted", "MapWindowTest");
    }
}
