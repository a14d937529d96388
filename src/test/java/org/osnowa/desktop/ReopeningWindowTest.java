package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTableFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.testing.County;
import org.osnowa.testing.SyntheticScan;
import org.osnowa.tool.Tool;

/** Each job of the start page is saved, moved and opened again. */
class ReopeningWindowTest extends WindowFixture {
    private Path home() {
        return folder.resolve("home");
    }

    @BeforeEach
    void makeHome() throws IOException {
        Files.createDirectory(home());
    }

    private void saveAndClose() {
        menu("File", "Save as…");
        chooseFile(home().resolve("job.gpkg"));
        awaitStatus("Saved");
        menu("File", "Close");
    }

    /** By its folder, which offers the project. */
    private void saveMoveAndReopen() throws IOException {
        saveAndClose();
        drop(Files.move(home(), folder.resolve("elsewhere")));
        push(dialog("Project in the folder"), "Open the project");
        awaitStatus("Opened");
        assertThat(session().document().notes()).isEmpty();
    }

    private String awaitText(String box, String words) {
        JTextComponent text = frame.textBox(box).target();
        await("the words '" + words + "'", () -> text.getText().contains(words));
        settle();
        return frame.textBox(box).text();
    }

    @Test
    void anAdjustmentWithAGeoidAndAStandard() throws IOException {
        push(frame, "GNSS, total station and level (synthetic)");
        awaitStatus("Opened");
        String verdict = verdict();

        saveMoveAndReopen();

        assertThat(verdict()).isEqualTo(verdict).contains("Meets the standard");
        assertThat(revision().draft().settings().texts(AdjustmentOptions.GEOID))
                .containsExactly("project:gnss-geoid.isg");
        menu("Network", "Settings…");
        push(dialog("Settings"), "OK");
        assertThat(verdict()).isEqualTo(verdict);
    }

    @Test
    void pickedSheets() throws IOException {
        push(frame, "Find map sheets");
        settle();
        frame.textBox("search").enterText("Krakow\n");
        awaitStatus("(PL)");
        String[] picked = frame.list("picked sheets").contents();

        saveMoveAndReopen();

        JList<?> list = frame.list("picked sheets").target();
        await("the sheets", () -> list.getModel().getSize() > 0);
        assertThat(frame.list("picked sheets").contents()).containsExactly(picked);
        assertThat(session().document().isUnsaved()).isFalse();
        push(tool("Pick sheets"), "Clear");
        assertThat(session().document().isUnsaved()).isTrue();
    }

    private void placeAScan() throws IOException {
        SyntheticScan.of(345.96, 348.50, 370.87, 60, 1).write(folder.resolve("m47-022.png"));
        push(frame, "Georeference scans");
        type(tool("Georeference scans"), "files", folder.resolve("m47-022.png").toString());
        type(tool("Georeference scans"), "output", home().resolve("placed").toString());
        push(tool("Georeference scans"), "Run");
        awaitStatus("done");
    }

    @Test
    void aPlacedScan() throws IOException {
        placeAScan();

        saveMoveAndReopen();

        assertThat(layersDrawn()).containsExactly("m47-022");
    }

    @Test
    void aBackgroundThatStayedBehindIsMarkedAndCanBeLocated() throws IOException {
        placeAScan();
        saveAndClose();

        open(Files.move(home().resolve("job.gpkg"), folder.resolve("alone.gpkg"))
                .toString());

        frame.table("layers").cell("m47-022 (missing)").doubleClick();
        chooseFile(home().resolve("placed/m47-022.tif"));
        settle();
        assertThat(layersDrawn()).containsExactly("m47-022");
        assertThat(frame.table("layers").contents()[0][1]).isEqualTo("m47-022");
        assertThat(session().document().isUnsaved()).isTrue();
    }

    @Test
    void aDesign() throws IOException {
        push(frame, "Design a network");
        drawTriangle();
        choose(frame, "tolerance", "100");
        String verdict = verdict();

        saveMoveAndReopen();

        assertThat(verdict()).isEqualTo(verdict).contains("100 mm is met");
        assertThat(session().isDesigning()).isTrue();
    }

    @Test
    void aPlan() throws IOException {
        push(frame, "A plan among buildings (synthetic)");
        awaitStatus("Opened");
        type(tool("Propose a plan"), "setup-cost", "17");
        push(tool("Propose a plan"), "Propose");
        awaitStatus("propose a plan");
        String[][] setups = frame.table("Setups").contents();

        saveMoveAndReopen();

        awaitText("remark", "The plan has " + setups.length + " stations");
        assertThat(frame.table("Setups").contents()).isDeepEqualTo(setups);
        tool("Propose a plan").textBox("sights").requireText("260");
        tool("Propose a plan").textBox("obstacles").requireText("project:buildings.geojson");
        push(tool("Propose a plan"), "Propose");
        awaitText("remark", "The plan takes");
    }

    @Test
    void epochsOfWhichALaterOneWasEdited() throws IOException {
        push(frame, "A dam in four epochs (synthetic)");
        awaitStatus("Opened");
        awaitText("epochs verdict", "moved");
        frame.list("epochs").selectItem("2024-05-14");
        awaitStatus("2024-05-14");
        assertThat(session().document().isUnsaved()).isFalse();
        GuiActionRunner.execute(() -> session()
                .edit(CellEdits.of(NetworkTable.OBSERVATIONS, 0, List.of(new CellInput("enabled", "false")))
                        .edit("disable")));
        String verdict = awaitText("epochs verdict", "moved");
        String[][] velocities = velocities();

        saveMoveAndReopen();

        assertThat(awaitText("epochs verdict", "moved")).isEqualTo(verdict);
        assertThat(velocities()).isNotEmpty().isDeepEqualTo(velocities);
        assertThat(revision().observation(0).enabled()).isTrue();
        frame.list("epochs").selectItem("2024-05-14");
        awaitStatus("2024-05-14");
        assertThat(revision().observation(0).enabled()).isFalse();
        assertThat(County.sql(folder.resolve("elsewhere/job.gpkg"), "SELECT id FROM velocities"))
                .hasSize(velocities.length);
    }

    private String[][] velocities() {
        return new JTableFixture(robot, robot.finder().findByName(frame.target(), "Velocities", JTable.class, false))
                .contents();
    }

    @Test
    void aCalculation() throws IOException {
        menu("File", "New");
        Tool intersection = Tool.named("calc intersection");
        menu("Tools", intersection.group(), intersection.title() + "…");
        push(tool(intersection.title()), "Example");
        push(tool(intersection.title()), "Run");
        awaitStatus("done");
        List<String> drawn = layersDrawn();

        saveMoveAndReopen();

        assertThat(layersDrawn()).isNotEmpty().isEqualTo(drawn);
    }

    @Test
    void savingAsksBeforeItAddsAColumnOrRemovesAResult() {
        Path county = County.write(folder, "points", "pomiary");
        open(county.toString());
        GuiActionRunner.execute(() -> session()
                .edit(CellEdits.of(NetworkTable.OBSERVATIONS, 0, List.of(new CellInput("enabled", "false")))
                        .edit("disable")));
        menu("File", "Save as…");
        chooseFile(county);
        push(dialog("Save as"), "Replace");
        assertThat(dialog("New columns").textBox("message").text()).contains("enabled", "pomiary");
        push(dialog("New columns"), "Add");
        awaitStatus("Saved");

        menu("Network", "Live");
        GuiActionRunner.execute(() -> session().undo());
        settle();
        menu("File", "Save");
        push(dialog("Earlier results"), "Keep");
        awaitStatus("without new results");

        assertThat(County.sql(county, "SELECT id FROM adjusted_points")).isNotEmpty();
    }
}
