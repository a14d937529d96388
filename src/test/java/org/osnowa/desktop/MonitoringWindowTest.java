package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.osnowa.layers.ResultLayers;
import org.osnowa.testing.Run;

class MonitoringWindowTest extends WindowFixture {
    private void awaitVerdict(String words) {
        JTextComponent verdict = frame.textBox("epochs verdict").target();
        await("the verdict '" + words + "'", () -> verdict.getText().contains(words));
        settle();
    }

    @Test
    void epochsAreAddedReferencePointsClickedAndAllComesBackWithTheProject() throws IOException {
        open("data/dam/2023-05-10");
        menu("Network", "Compare epochs…");
        push(tool("Compare epochs"), "Add…");
        chooseFile(Path.of("data/dam/2025-05-13").toAbsolutePath());
        awaitVerdict("points moved");

        click(onScreen("R1"));
        awaitVerdict("Too few stable points");
        assertThat(layersDrawn()).contains(ResultLayers.POINTS).noneMatch(name -> name.contains("arrows"));
        for (String id : List.of("R2", "R3", "R6")) {
            click(onScreen(id));
            settle();
        }
        awaitVerdict("Stable reference points: R1, R2 and R3.");
        assertThat(layersDrawn()).anyMatch(name -> name.contains("arrows")).doesNotContain(ResultLayers.ELLIPSES);
        push(tool("Compare epochs"), "Report…");
        chooseFile(folder.resolve("dam.html"));
        awaitStatus("dam.html");
        assertThat(Files.readString(folder.resolve("dam.html"))).contains("unstable: R6", "Velocities");

        menu("File", "Save as…");
        chooseFile(folder.resolve("dam.gpkg"));
        awaitStatus("Saved");
        assertThat(Run.json("compare", folder.resolve("dam.gpkg")).get("stable"))
                .hasToString("[\"R1\",\"R2\",\"R3\"]");
        menu("File", "Close");
        open(folder.resolve("dam.gpkg").toString());
        awaitVerdict("Stable reference points: R1, R2 and R3.");
        assertThat(session().document().isUnsaved()).isFalse();
        frame.button("close tool").click();
        settle();
        assertThat(layersDrawn()).contains(ResultLayers.ELLIPSES).noneMatch(name -> name.contains("arrows"));
    }

    @Test
    void aPlanIsOneEditAndAnotherTakesItsPlace() {
        push(frame, "A plan among buildings (synthetic)");
        awaitStatus("Opened");
        push(tool("Propose a plan"), "Propose");
        awaitStatus("propose a plan");
        int strict = revision().observationRows();
        assertThat(session().current().orElseThrow().headline()).contains("The tolerance of 3 mm is met");

        type(tool("Propose a plan"), "tolerance", "6");
        push(tool("Propose a plan"), "Propose");
        settle();
        assertThat(session().current().orElseThrow().headline()).contains("The tolerance of 6 mm is met");
        assertThat(revision().observationRows()).isLessThan(strict);
        assertThat(frame.table("Setups").rowCount()).isPositive();

        frame.button("Undo").click();
        settle();
        assertThat(revision().observationRows()).isZero();
    }
}
