package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.util.List;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.fixture.JTableFixture;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Decimals;
import org.osnowa.desktop.widget.Clipboards;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.FeatureLayer;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.testing.Run;

class EditingTest extends WindowFixture {
    private static final java.awt.Point WEST = new java.awt.Point(200, 300);
    private static final java.awt.Point EAST = new java.awt.Point(500, 300);
    private static final java.awt.Point NORTH = new java.awt.Point(350, 150);

    private double drawnMajorAxis() {
        Layer ellipses = session().map().scene().layers().stream()
                .filter(layer -> layer.name().equals(ResultLayers.ELLIPSES))
                .map(layer -> ((FeatureLayer) layer).source())
                .findFirst()
                .orElseThrow();
        return ellipses.rows().get(0).number(ellipses.schema().indexOf("ell_a")).orElseThrow();
    }

    @Test
    void aBaselineIsDisabledAsAWholeAndTheStandardIsJudgedAgain() {
        push(frame, "GNSS, total station and level (synthetic)");
        awaitStatus("Opened");
        assertThat(verdict()).startsWith("Meets the standard");
        assertThat(layersDrawn()).contains(ResultLayers.STANDARD_POINTS);
        java.awt.Point from = onScreen("C");
        java.awt.Point to = onScreen("5");

        click(new java.awt.Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        menu("Edit", "Disable observations");

        assertThat(verdict()).startsWith("Meets the standard");
        assertThat(revision().network().observations())
                .filteredOn(any -> !any.enabled())
                .extracting(any -> any.quantity().describe())
                .containsExactly("baseline C → 5", "baseline C → 5", "baseline C → 5");
    }

    @Test
    void aDesignIsDrawnOnAnEmptyMapAndItsEllipseFollowsADrag() {
        frame.button("New").click();
        frame.toggleButton("Design").click();
        frame.toggleButton("Add point").click();
        settle();
        for (java.awt.Point at : List.of(WEST, EAST, NORTH)) {
            frame.comboBox("new role").selectItem(at.equals(NORTH) ? "free" : "fixed");
            click(at);
            settle();
        }
        press(KeyEvent.VK_O);
        choose(frame, "new type", "distance");
        for (java.awt.Point at : List.of(WEST, NORTH, EAST, NORTH)) {
            click(at);
            settle();
        }
        frame.comboBox("tolerance").selectItem("5");
        settle();
        // Two sights of 212 m at a right angle give a circle of the default 2 mm + 2 ppm.
        assertThat(drawnMajorAxis()).isCloseTo(0.002 + 2e-6 * 150 * Math.sqrt(2), within(1e-7));
        assertThat(layersDrawn()).doesNotContain(ResultLayers.OVER_TOLERANCE);

        frame.toggleButton("Move point").click();
        drag(NORTH, new java.awt.Point(350, 280), MouseButton.LEFT_BUTTON);
        await("the ellipse to grow under the mouse", () -> drawnMajorAxis() > 0.012);
        assertThat(layersDrawn()).contains(ResultLayers.OVER_TOLERANCE);
        release();
        awaitStatus("move point 3");
        assertThat(frame.textBox("problem 0").text()).startsWith("Point 3");

        Position before = revision().point("1").orElseThrow().position();
        drag(WEST, new java.awt.Point(150, 250), MouseButton.LEFT_BUTTON);
        release();
        push(dialog("Move control"), "Cancel");
        settle();
        assertThat(revision().point("1").orElseThrow().position()).isEqualTo(before);
    }

    @Test
    void theMapAndTheTablesShareTheSelectionAndDeletingSaysWhatGoes() {
        open("data/kamela");
        int sides = (int) revision().network().observations().stream()
                .filter(side -> side.quantity().points().contains("2"))
                .count();
        click(onScreen("2"));
        frame.table("points").requireSelectedRows(1);

        press(KeyEvent.VK_DELETE);
        assertThat(dialog("Delete").textBox("message").text())
                .isEqualTo("Delete point 2? " + sides + " observations go with it.");
        push(dialog("Delete"), "Delete");
        awaitStatus("delete point 2");
        assertThat(revision().observationRows()).isEqualTo(24 - sides);

        drag(
                new java.awt.Point(3, 3),
                new java.awt.Point(
                        session().map().getWidth() - 3, session().map().getHeight() - 3),
                MouseButton.LEFT_BUTTON);
        release();
        awaitStatus("Selected 14 points and " + (24 - sides) + " observations");
        frame.table("points").cell(TableCell.row(0).column(0)).click();
        assertThat(session().selection().points()).containsExactly("1");
    }

    @Test
    void aCellRefusesABadValueInPlaceAndTakesAPaste() {
        open("data/town");
        frame.tabbedPane("tabs").selectTab(1);
        frame.textBox("observations filter").enterText("flag=suspect");
        JTableFixture table = frame.table("observations");
        await("the filter", () -> table.target().getRowCount() == 3);
        table.cell(TableCell.row(1).column(3)).click();

        robot.enterText("-5\n");
        assertThat(frame.label("remark").text()).isEqualTo("Value -5 is not a positive length");
        assertThat(table.target().isEditing()).isTrue();
        robot.enterText("307.940\n");
        awaitStatus("change value of distance 1023 → 1024");
        assertThat(verdict()).contains("passes");

        frame.tabbedPane("tabs").selectTab(0);
        frame.table("points").cell(TableCell.row(0).column(0)).click();
        Clipboards.put("nr\tnorth\teast\trole\r\nK1\t5789000,5\t7475000\tfixed\r\n");
        robot.pressKey(KeyEvent.VK_CONTROL);
        press(KeyEvent.VK_V);
        robot.releaseKey(KeyEvent.VK_CONTROL);
        awaitStatus("paste 1 row");
        assertThat(revision().point("K1").orElseThrow().position()).isEqualTo(new Position(5_789_000.5, 7_475_000));
    }

    @Test
    void typingDownASortedColumnStaysInItAndNorthsWaitForTheirEasts() {
        open(Run.write(folder, "p.csv", "id,north,east,height,role\nA,,,1,free\nB,,,2,free\n")
                .toString());
        JTableFixture table = frame.table("points");
        table.tableHeader().clickColumn(3);

        for (int column : new int[] {3, 1, 2}) {
            table.cell(TableCell.row(0).column(column)).click();
            for (int row = 0; row < 2; row++) {
                robot.enterText((10 * column - row) + "\n");
                settle();
            }
            press(KeyEvent.VK_UP);
            robot.focusAndWaitForFocusGain(table.target());
        }

        assertThat(revision().network().points())
                .extracting(SurveyPoint::id, SurveyPoint::height, SurveyPoint::position)
                .containsExactly(tuple("A", 30.0, new Position(10, 20)), tuple("B", 29.0, new Position(9, 19)));
    }

    @Test
    void aNewRowIsTypedCellByCell() {
        frame.button("New").click();
        settle();
        frame.table("points").cell(TableCell.row(0).column(0)).click();

        for (String cell : List.of("A", "100", "200", "", "fi")) {
            robot.enterText(cell + "\t");
            settle();
        }

        SurveyPoint point = revision().point("A").orElseThrow();
        assertThat(point.position()).isEqualTo(new Position(100, 200));
        assertThat(point.role()).isEqualTo(Role.FIXED);
    }

    @Test
    void searchingMeasuringAndIdentifyingReadTheMap() {
        open("data/town");
        frame.textBox("search").enterText("7.174.18\n");
        awaitStatus("Poland, PL-2000: sheet 7.174.18");
        Envelope view = session().map().viewport().bounds(0);
        assertThat(view.covers(new Envelope(7_476_000, 7_484_000, 5_790_000, 5_795_000)))
                .isTrue();
        assertThat(view.getHeight()).isLessThan(2 * 5000);

        frame.button("Show all").click();
        frame.toggleButton("Measure").click();
        click(onScreen("101"));
        click(onScreen("102"));
        awaitStatus(Decimals.fixed(Math.hypot(5789527.501 - 5789230.543, 7475020.636 - 7476046.69), 3) + " m");

        press(KeyEvent.VK_I);
        click(onScreen("104"));
        settle();
        assertThat(frame.textBox("identified").text()).contains("Point: 104", "Role: fixed");
    }
}
