package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.JPanelFixture;
import org.junit.jupiter.api.Test;

/** The tools' forms, beside the map. */
class ToolFormsTest extends WindowFixture {
    private boolean isShown(String field) {
        return !robot.finder()
                .findAll(frame.target(), part -> field.equals(part.getName()) && part.isShowing())
                .isEmpty();
    }

    private List<String> column(String table, int column) {
        return Arrays.stream(frame.table(table).contents())
                .map(row -> row[column])
                .toList();
    }

    @Test
    void mapSheetsStartsFromTheGridAndTheViewThatAreShown() {
        open("data/town");
        choose(frame, "sheet series", "pl1992");
        choose(frame, "sheet scale", "1:50000");
        settle();

        menu("Tools", "Map sheets…");
        push(tool("Map sheets"), "Run");
        awaitStatus("done");

        assertThat(column("Sheets", 0)).contains("N-34-138-A");
        assertThat(column("Sheets", 2)).containsOnly("50000");
        // The sheet is 17 km wide, and the network under 3.
        assertThat(GuiActionRunner.execute(
                        () -> session().map().viewport().bounds(0).getWidth()))
                .isGreaterThan(17_000);
    }

    @Test
    void fieldsOfAnotherBranchOrSeriesAreHiddenAndDoNotCount() {
        menu("Tools", "Map sheets…");
        JPanelFixture form = tool("Map sheets");
        type(form, "name", "7.173.21");
        choose(form, "Find by", "a point");
        assertThat(List.of("name", "bbox", "origin-label")).noneMatch(this::isShown);
        choose(form, "series", "verst");
        assertThat(isShown("origin-label")).isTrue();

        choose(form, "series", "pl2000");
        type(form, "at", "19.94,50.06");
        push(form, "Run");
        awaitStatus("done");

        assertThat(column("Sheets", 0)).containsExactly("7.125.11");
        assertThat(form.textBox("remark").text()).contains("longitude and latitude");
    }

    @Test
    void outputAndRunStayInSightInASmallWindow() {
        frame.resizeTo(new Dimension(900, 600));
        open("data/town");
        menu("Tools", "Adjust files…");
        JPanelFixture form = tool("Adjust files");

        for (JComponent part :
                List.of(form.textBox("output").target(), form.button("Run").target())) {
            assertThat(GuiActionRunner.execute(() -> part.getVisibleRect().getSize()))
                    .isEqualTo(part.getSize());
        }
        assertThat(session().map().getWidth()).isGreaterThan(500);
        push(form, "close tool");
        assertThat(List.of("verdict", "layers")).allMatch(this::isShown);
    }

    @Test
    void aToolIsFoundByItsUsualNameAndAWrongFoldedFieldIsShown() {
        menu("Tools", "Find a tool…");
        type(dialog("Find a tool"), "tool name", "helmert");
        push(dialog("Find a tool"), "Open");
        JPanelFixture form = tool("Similarity transformation");
        push(form, "Example");
        type(form, "table", "\0");
        assertThat(isShown("table")).isFalse();

        push(form, "Run");

        assertThat(isShown("table")).isTrue();
        assertThat(form.textBox("remark").text())
                .startsWith("Values from a file")
                .doesNotContain("--");
    }

    @Test
    void aResectionGivesATableWithUnits() {
        menu("Tools", "Points and intersections", "Resection…");
        JPanelFixture form = tool("Resection");
        assertThat(isShown("diagram")).isTrue();
        // From the origin, these lie north, east and south.
        Map.of("a", "0,100", "b", "100,0", "c", "0,-50", "alpha", "90-00-00", "beta", "180-00-00")
                .forEach((field, text) -> type(form, field, text));
        push(form, "Run");
        awaitStatus("done");

        assertThat(Arrays.stream(frame.table("Values").contents()).map(List::of))
                .contains(List.of("North", "0.0000 m"), List.of("East", "0.0000 m"));
    }

    @Test
    void settingsAreGroupedAndShowWhatAppliesToTheSurface() {
        open("data/town");
        menu("Network", "Settings…");
        DialogFixture settings = dialog("Settings");
        assertThat(robot.finder()
                        .findAll(
                                settings.target(),
                                part -> String.valueOf(part.getName()).endsWith(" fold")))
                .hasSize(8);
        JToggleButton reductions = settings.toggleButton("Reductions fold").target();
        GuiActionRunner.execute(() -> reductions.doClick());
        assertThat(isShown("refraction")).isFalse();

        choose(settings, "surface", "grid");

        assertThat(isShown("refraction")).isTrue();
        push(settings, "Cancel");
    }
}
