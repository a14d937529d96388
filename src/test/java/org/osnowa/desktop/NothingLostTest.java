package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.text.JTextComponent;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JPanelFixture;
import org.junit.jupiter.api.Test;
import org.osnowa.desktop.widget.Clipboards;
import org.osnowa.geodesy.Position;
import org.osnowa.network.SurveyPoint;
import org.osnowa.testing.County;
import org.osnowa.testing.Run;

/** Gestures that could cost the user data, in the real window. */
class NothingLostTest extends WindowFixture {
    private void openTwoNewPoints() {
        Run.write(folder, "points.csv", "id,north,east,role\nA,0,0,fixed\nB,0,100,fixed\n");
        Run.write(
                folder,
                "observations.csv",
                "type,station,target,value,sd\ndistance,A,N1,70,2\ndistance,B,N1,"
                        + "70,2\ndistance,A,N2,60,2\ndistance,B,N2,80,2\n");
        drop(folder.resolve("points.csv"), folder.resolve("observations.csv"));
        awaitStatus("Opened");
    }

    private List<String> ids() {
        return revision().network().points().stream().map(SurveyPoint::id).toList();
    }

    private void pasteOver(int row, String text) {
        frame.table("points").cell(TableCell.row(row).column(0)).click();
        Clipboards.put(text);
        robot.pressKey(KeyEvent.VK_CONTROL);
        press(KeyEvent.VK_V);
        robot.releaseKey(KeyEvent.VK_CONTROL);
        awaitStatus("paste 2 rows");
    }

    private JPanelFixture filled(String title, Map<String, String> fields, String... menu) {
        menu(menu);
        JPanelFixture form = tool(title);
        fields.forEach((name, text) -> type(form, name, text));
        return form;
    }

    @Test
    void savingIntoTheUsersOwnFileStartsInItsFolderAndKeepsItsDefinitions() {
        Path file = County.write(folder, "points", "observations");
        List<String> definitions = County.definitions(file);
        open(file.toString());

        frame.button("Save").click();
        assertThat(frame.fileChooser().target().getCurrentDirectory()).isEqualTo(folder.toFile());
        frame.fileChooser().approve();
        push(dialog("Save as"), "Replace");
        awaitStatus("Saved");
        menu("File", "Close");
        open(file.toString());

        assertThat(County.definitions(file)).containsAll(definitions);
        assertThat(verdict()).contains("2 suspect");
    }

    @Test
    void aToolAsksBeforeItReplacesAFile() {
        Path notes = Run.write(folder, "notes.csv", "mine\n");
        JPanelFixture dialog =
                filled("Map sheets", Map.of("name", "7.173.21", "output", notes.toString()), "Tools", "Map sheets…");

        push(dialog, "Run");
        push(dialog("Replace"), "Cancel");
        awaitStatus("Cancelled");
        assertThat(notes).hasContent("mine\n");

        push(dialog, "Run");
        push(dialog("Replace"), "Replace");
        awaitStatus("done");
        assertThat(notes).content().contains("7.173.21");
    }

    @Test
    void twoPointsAreMergedOnlyOnRequest() {
        openTwoNewPoints();
        for (String answer : List.of("Cancel", "Merge")) {
            assertThat(ids()).containsExactly("A", "B", "N1", "N2");
            frame.table("points").cell(TableCell.row(3).column(0)).click();
            menu("Edit", "Rename point…");
            JTextComponent name = dialog("Rename point N2").textBox("id").target();
            GuiActionRunner.execute(() -> name.setText("N1"));
            push(dialog("Rename point N2"), "OK");
            assertThat(dialog("Merge points").textBox("message").text()).contains("N2 into N1");
            push(dialog("Merge points"), answer);
            settle();
        }

        assertThat(ids()).containsExactly("A", "B", "N1");
    }

    @Test
    void aNameTypedIntoTheTableMergesOnlyOnRequest() {
        openTwoNewPoints();
        frame.table("points").cell(TableCell.row(3).column(0)).click();
        robot.enterText("N1\n");
        push(dialog("Merge points"), "Cancel");
        settle();

        assertThat(ids()).containsExactly("A", "B", "N1", "N2");
    }

    @Test
    void rowsPastedOverObservedPointsRenameThemAndLeaveNoOrphans() {
        openTwoNewPoints();
        pasteOver(2, "K1\t49\t50\nK2\t48\t36\n");

        assertThat(ids()).containsExactly("A", "B", "K1", "K2");
        assertThat(revision().point("K2").orElseThrow().position()).isEqualTo(new Position(48, 36));
        assertThat(revision().observation(2).quantity().target()).isEqualTo("K2");
    }

    @Test
    void pastedRowsThatNamePointsGoToThosePoints() {
        openTwoNewPoints();
        pasteOver(2, "N2\t48\t36\nN1\t49\t50\n");

        assertThat(revision().point("N2").orElseThrow().position()).isEqualTo(new Position(48, 36));
        assertThat(revision().observation(2).quantity().target()).isEqualTo("N2");
    }

    @Test
    void oneToolsResultDoesNotReplaceAnothers() {
        openTwoNewPoints();
        Supplier<JPanelFixture> arcs = () -> filled(
                "Arc intersection",
                Map.of("a", "A", "b", "B", "from-a", "70", "from-b", "70"),
                "Tools",
                "Points and intersections",
                "Arc intersection…");
        push(arcs.get(), "Run");
        awaitStatus("Arc intersection: done");
        push(
                filled(
                        "Forward intersection",
                        Map.of("a", "A", "b", "B", "alpha", "45-00-00", "beta", "45-00-00"),
                        "Tools",
                        "Points and intersections",
                        "Forward intersection…"),
                "Run");
        awaitStatus("Forward intersection: done");
        push(arcs.get(), "Run");
        awaitStatus("Arc intersection: done");

        assertThat(layersDrawn())
                .filteredOn(name -> name.startsWith("new_points"))
                .hasSize(2);
    }
}
