package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.timing.Timeout;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Decimals;
import org.osnowa.map.MapLayer;
import org.osnowa.map.Viewport;
import org.osnowa.testing.Run;

class MainWindowTest extends WindowFixture {
    private JOptionPaneFixture dialog() {
        return frame.optionPane(Timeout.timeout(20_000));
    }

    private void confirm() {
        dialog().button(org.assertj.swing.core.matcher.JButtonMatcher.withText("OK"))
                .click();
    }

    @Test
    void opensAdjustsAndExports() {
        frame.button("Open…").click();
        frame.fileChooser()
                .selectFiles(
                        new File("data/town/points.csv").getAbsoluteFile(),
                        new File("data/town/observations.csv").getAbsoluteFile())
                .approve();
        awaitStatus("60 points and 390 observations");
        frame.button("Export GeoPackage…").requireDisabled();

        frame.button("Adjust").click();
        awaitStatus("fails the chi-square test");
        frame.button("Export GeoPackage…").click();
        frame.fileChooser().fileNameTextBox().setText(folder.resolve("result").toString());
        frame.fileChooser().approve();
        awaitStatus("Wrote");

        assertThat(frame.textBox("report").text()).contains("distance 1023 → 1024");
        assertThat(Run.json("adjust", folder.resolve("result.gpkg")).get("points"))
                .isEqualTo(Run.json("adjust", "data/town").get("points"));
        frame.tabbedPane("tabs").selectTab(2);
        frame.table("observations").requireRowCount(390);
    }

    @Test
    void tablesDroppedOneByOneMakeANetworkThatPansAndZooms() {
        drop(Path.of("data/kamela/points.csv"));
        awaitStatus("15 points and 0 observations");
        drop(Path.of("data/kamela/observations.csv"));
        awaitStatus("15 points and 24 observations");
        Viewport before = map().viewport();

        robot.pressMouse(map(), new Point(200, 100), MouseButton.LEFT_BUTTON);
        robot.moveMouse(map(), 260, 140);
        robot.releaseMouseButtons();
        robot.rotateMouseWheel(-2);
        robot.moveMouse(map(), 261, 140);
        robot.waitForIdle();

        assertThat(map().viewport().at(260, 140).distanceTo(before.at(200, 100)))
                .isLessThan(1e-3);
        assertThat(map().viewport().unitsPerPixel()).isLessThan(before.unitsPerPixel());
        assertThat(frame.label("cursor").text())
                .contains(Decimals.fixed(before.at(200, 100).north(), 2));
        frame.checkBox("layer observations").uncheck();
        assertThat(map().scene().layers()).extracting(MapLayer::name).containsExactly("points");
    }

    @Test
    void badInputGetsADialogWithFileRowAndCause() {
        drop(Run.write(folder, "points.csv", "id,north,east\nA,1,2\nB,one,2\n"));

        assertThat(dialog().textBox("message").text()).contains("points.csv, line 3", "'one' is not a number");
    }

    @Test
    void aMissingUnitCanBeGivenOnTheSpot() {
        drop(Run.write(folder, "o.csv", "type,station,target,value\nazimuth,A,B,50\n"));

        confirm();
        dialog().comboBox("angles").selectItem("gon");
        confirm();

        awaitStatus("2 points and 1 observation");
        assertThat(frame.textBox("report").text()).contains("No table of points");
    }

    @Test
    void aToolRunsFromItsForm() {
        frame.menuItemWithPath("Tools", "Convert layers…").click();
        dialog().textBox("files").setText("data/town");
        dialog().textBox("output").setText(folder.resolve("shapes").toString());
        confirm();
        awaitStatus("done");

        assertThat(folder.resolve("shapes/points.shp")).exists();
    }

    @Test
    void theSheetsOverTheViewBecomeALayer() {
        drop(Path.of("data/town"));
        awaitStatus("60 points");

        frame.menuItemWithPath("Tools", "Map sheets…").click();
        dialog().comboBox("series").selectItem("pl1992");
        confirm();
        awaitStatus("done");

        assertThat(map().scene().layers()).extracting(MapLayer::name).contains("points", "sheets");
    }

    @Test
    void workCanBeCancelled() {
        StatusBar status = GuiActionRunner.execute(StatusBar::new);
        Worker worker = GuiActionRunner.execute(() -> new Worker(status, () -> {}));
        List<String> outcomes = new CopyOnWriteArrayList<>();
        GuiActionRunner.execute(() -> worker.run(
                job -> {
                    outcomes.add("on the event thread: " + SwingUtilities.isEventDispatchThread());
                    while (true) {
                        job.stopIfCancelled();
                    }
                },
                (result, warnings) -> outcomes.add("done"),
                (message, warnings) -> outcomes.add(message)));

        GuiActionRunner.execute(() -> robot.finder()
                .findByName(status.component(), "cancel", JButton.class, false)
                .doClick());
        await("the end of the job", () -> !worker.isBusy());

        assertThat(outcomes).containsExactly("on the event thread: false");
    }
}
