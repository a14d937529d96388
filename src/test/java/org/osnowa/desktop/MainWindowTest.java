package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.JPanelFixture;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Decimals;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.geodesy.Position;
import org.osnowa.map.Viewport;
import org.osnowa.testing.Run;

class MainWindowTest extends WindowFixture {
    @Test
    void opensEditsAdjustsUndoesSavesReopensAndExports() {
        frame.button("Open…").click();
        chooseFile(Path.of("data/town"));
        awaitStatus("Opened town");
        frame.toggleButton("Live").click();
        frame.toggleButton("Add point").click();
        Position planted = new Position(5_789_200, 7_475_200);
        click(onScreen(planted));
        awaitStatus("add point 1055");
        assertThat(verdict()).isEqualTo("61 points and 390 observations, not adjusted");
        frame.menuItemWithPath("File", "Export", "GeoPackage…").requireDisabled();

        press(KeyEvent.VK_O);
        for (String control : List.of("101", "102")) {
            click(onScreen(control));
            click(onScreen("1055"));
            double length = revision().point(control).orElseThrow().position().distanceTo(planted);
            dialog("Distance " + control + " → 1055").textBox("value").enterText(Decimals.fixed(length, 4) + "\n");
            awaitStatus("add distance " + control);
        }
        frame.button("Adjust").click();
        assertThat(verdict()).contains("fails the chi-square test; 2 suspect");
        frame.button("disable 0").click();
        awaitStatus("disable distance 1023 → 1024");
        frame.button("Undo").click();
        awaitStatus("Undone: disable");

        Path project = folder.resolve("project.gpkg");
        frame.button("Save").click();
        chooseFile(project);
        awaitStatus("Saved");
        menu("File", "Close");
        frame.button(Welcome.describe(List.of(project))).click();
        awaitStatus("Opened project.gpkg");
        assertThat(verdict()).contains("2 suspect");
        menu("File", "Export", "GeoPackage…");
        chooseFile(folder.resolve("result"));
        awaitStatus("Wrote");
        menu("File", "Export", "Map as PDF…");
        push(dialog("Map as PDF"), "OK");
        chooseFile(folder.resolve("view"));
        awaitStatus("view.pdf");

        JsonNode added = Run.point(Run.json("adjust", folder.resolve("result.gpkg")), "1055");
        assertThat(new Position(added.get("north").asDouble(), added.get("east").asDouble()).distanceTo(planted))
                .isLessThan(1e-3);
        assertThat(folder.resolve("view.pdf")).isNotEmptyFile();
    }

    @Test
    void tablesDroppedOneByOneMakeANetworkThatPansAndZooms() {
        open("data/kamela/points.csv");
        drop(Path.of("data/kamela/observations.csv"));
        awaitStatus("add 24 observations");
        Viewport before = session().map().viewport();

        drag(new java.awt.Point(200, 100), new java.awt.Point(260, 140), MouseButton.MIDDLE_BUTTON);
        release();
        robot.rotateMouseWheel(-2);
        robot.moveMouse(session().map(), 261, 140);
        settle();

        assertThat(session().map().viewport().at(260, 140).distanceTo(before.at(200, 100)))
                .isLessThan(1e-3);
        assertThat(session().map().viewport().unitsPerPixel()).isLessThan(before.unitsPerPixel());
        assertThat(frame.label("cursor").text())
                .contains(Decimals.fixed(before.at(200, 100).north(), 2));
        frame.table("layers").cell(TableCell.row(0).column(0)).click();
        settle();
        assertThat(layersDrawn()).contains("error_ellipses").doesNotContain("adjusted_points");
    }

    @Test
    void badInputGetsADialogWithFileRowAndCause() {
        drop(Run.write(folder, "points.csv", "id,north,east\nA,1,2\nB,one,2\n"));

        assertThat(dialog("Cannot open").textBox("message").text())
                .contains("points.csv, line 3", "'one' is not a number");
        push(dialog("Cannot open"), "OK");
    }

    @Test
    void aMissingUnitCanBeGivenOnTheSpot() {
        drop(Run.write(folder, "o.csv", "type,station,target,value\nazimuth,A,B,50\n"));
        dialog("Cannot open").comboBox("angles").selectItem("gon");
        push(dialog("Cannot open"), "Try again");
        awaitStatus("Opened");

        assertThat(revision().observation(0).value()).isCloseTo(Math.PI / 4, within(1e-12));
    }

    @Test
    void aTableWithOtherColumnsIsMappedInTheImportDialog() {
        drop(Run.write(folder, "list.csv", "KOD;A;B\nŁąka;100,5;200,25\n"));
        DialogFixture dialog = dialog("Import list");
        dialog.comboBox("column id").selectItem("KOD");
        dialog.comboBox("column north").selectItem("B");
        dialog.comboBox("column east").selectItem("A");
        JTextComponent verdict = dialog.textBox("import verdict").target();
        await("the verdict", () -> verdict.getText().contains("Ready to add 1 point"));
        push(dialog, "Import");
        awaitStatus("add 1 point");

        assertThat(revision().point("Łąka").orElseThrow().position()).isEqualTo(new Position(200.25, 100.5));
    }

    @Test
    void aToolTakesAPointFromTheMapAndAddsItsLayer() {
        open("data/town");
        menu("Tools", "Map sheets…");
        JPanelFixture dialog = tool("Map sheets");
        choose(dialog, "series", "pl1992");
        choose(dialog, "Find by", "a point");
        push(dialog, "at pick");
        click(onScreen("103"));
        press(KeyEvent.VK_ESCAPE);
        dialog.textBox("at").requireText("7474666.338,5790340.549");
        push(dialog, "Run");
        awaitStatus("done");

        assertThat(resultText()).contains("N-34-138-A-d-1");
        assertThat(layersDrawn()).contains("adjusted_points", "sheets (Map sheets)");
    }

    @Test
    void aCalculationOnPickedPointsJoinsTheNetworkAsOneEdit() {
        open("data/town");
        menu("Tools", "Points and intersections", "Arc intersection…");
        JPanelFixture dialog = tool("Arc intersection");
        for (List<String> pick : List.of(List.of("a", "103"), List.of("b", "101"))) {
            push(dialog, pick.get(0) + " pick");
            click(onScreen(pick.get(1)));
            settle();
            JTextComponent distance = dialog.textBox("from-" + pick.get(0)).target();
            GuiActionRunner.execute(() -> distance.setText("600"));
        }
        dialog.textBox("a").requireText("103");
        push(dialog, "Run");
        awaitStatus("done");
        push(dialog, "Add to network");
        awaitStatus("add 1 point and 2 observations");
        assertThat(session().current().orElseThrow().isPartial()).isFalse();

        menu("Edit", "Undo add 1 point and 2 observations");
        awaitStatus("Undone");
        assertThat(revision().network().points()).hasSize(60);
    }

    @Test
    void aToolReadsTheNetworkAsItIsEdited() {
        open("data/town");
        frame.button("disable 0").click();
        awaitStatus("disable");
        menu("Tools", "Adjust files…");
        push(tool("Adjust files"), "Run");
        awaitStatus("done");

        assertThat(resultText()).contains("389 observations", "passes");
    }

    @Test
    void unsavedWorkAndAnotherProgramsChangesAreNotLostUnasked() {
        Path project = folder.resolve("p.gpkg");
        Run.osnowa("adjust", "data/town", "-o", project).succeeded();
        open(project.toString());
        frame.button("disable 0").click();
        awaitStatus("disable");
        Run.osnowa("adjust", "data/kamela", "-o", project).succeeded();

        frame.button("New").click();
        push(dialog("Unsaved changes"), "Save");
        push(dialog("Changed on disk"), "Cancel");
        settle();

        assertThat(Run.json("adjust", project).get("points")).hasSize(15);
        assertThat(revision().observationRows()).isEqualTo(390);
        assertThat(frame.target().getTitle()).startsWith("*p.gpkg");
        await(
                "the autosave",
                () -> Stream.ofNullable(folder.resolve("user/recovery").toFile().list())
                        .flatMap(Arrays::stream)
                        .anyMatch(name -> name.endsWith(".gpkg")));
    }

    @Test
    void reopeningAProjectThatIsSavedOnTheWayShowsWhatWasSaved() {
        Path project = folder.resolve("p.gpkg");
        Run.osnowa("adjust", "data/town", "-o", project).succeeded();
        open(project.toString());
        frame.button("disable 0").click();
        awaitStatus("disable");

        drop(project);
        push(dialog("Unsaved changes"), "Save");
        awaitStatus("Opened");

        assertThat(verdict()).contains("passes");
    }

    @Test
    void workCanBeCancelled() {
        List<Boolean> onEventThread = new CopyOnWriteArrayList<>();
        SwingUtilities.invokeLater(() -> session()
                .attempt(
                        "Work",
                        () -> session().waiting().run(job -> {
                            onEventThread.add(SwingUtilities.isEventDispatchThread());
                            while (true) {
                                job.stopIfCancelled();
                                java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                            }
                        })));
        JButton cancel = robot.finder().findByName("cancel", JButton.class, false);
        await("the button", cancel::isShowing);

        robot.click(cancel);

        awaitStatus("Cancelled");
        assertThat(onEventThread).containsExactly(false);
    }
}
