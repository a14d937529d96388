package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import org.osnowa.geodesy.Position;
import org.osnowa.testing.Run;

/** Synthetic field files, dropped on the window. */
class FieldWorkWindowTest extends WindowFixture {
    private static final Path TRAVERSE = Path.of("data/traverse/traverse.gsi");

    private void type(DialogFixture dialog, String id, int column, Object value) {
        JTable table = dialog.table("field points").target();
        GuiActionRunner.execute(() -> table.setValueAt(
                value,
                IntStream.range(0, table.getRowCount())
                        .filter(row -> table.getValueAt(row, 0).equals(id))
                        .findFirst()
                        .orElseThrow(),
                column));
    }

    private static void awaitVerdict(DialogFixture dialog, String words) {
        JTextComponent verdict = dialog.textBox("import verdict").target();
        await(words, () -> verdict.getText().contains(words));
    }

    private Position position(String id) {
        settle();
        return GuiActionRunner.execute(() -> session().position(id).orElseThrow());
    }

    /** From A, P lies a right angle to the right of B, and 50 m away. */
    @Test
    void controlIsTypedAndMarkedAndNamesAreMendedBeforeAnythingIsAdded() {
        drop(Path.of("src/test/resources/field/station.gsi"));
        DialogFixture dialog = dialog("Import field work");
        type(dialog, "B", 5, true);
        awaitVerdict(dialog, "Type the coordinates of point B first");
        for (String id : List.of("A", "B")) {
            type(dialog, id, 2, id.equals("A") ? "500" : "400");
            type(dialog, id, 3, "700");
            type(dialog, id, 5, true);
        }
        type(dialog, "P", 0, "Well");
        awaitVerdict(dialog, "sigma0 0.000");
        assertThat(session().isOpen()).isFalse();

        push(dialog, "Import");
        awaitStatus("Done");

        assertThat(position("Well").distanceTo(new Position(500, 650))).isLessThan(1e-3);
        menu("Edit", "Undo add " + revision().observationRows() + " observations");
        awaitStatus("Undone");
        assertThat(revision().network().points()).isEmpty();
    }

    @Test
    void aFieldFileJoinsTheOpenControlAndAWrongPointIsSetFree() throws IOException {
        String control = Files.readString(Path.of("data/traverse/control.csv"));
        open(Run.write(folder, "control.csv", control.replace("103,1096.204", "103,1096.354"))
                .toString());
        drop(TRAVERSE);
        DialogFixture dialog = dialog("Import field work");
        awaitVerdict(dialog, "fixed point 103 does not fit");
        JTabbedPane tabs = dialog.tabbedPane("field tabs").target();
        await("the checks", () -> tabs.indexOfTab("Traverses (1)") > 0);
        push(dialog, "Import");
        awaitStatus("Done");
        assertThat(verdict()).contains("fails");

        frame.button("free 0").click();
        awaitStatus("make point 103 free");

        assertThat(verdict()).contains("passes");
        assertThat(position("103").north()).isCloseTo(1096.204, within(0.01));
    }

    @Test
    void aTypedFieldBookIsReadOnAnOpenNetworkAsAnywhere() {
        open(Run.write(folder, "control.csv", "id,north,east\nA,0,0\nB,100,0\n").toString());

        drop(Run.write(folder, "book.csv", "Stanowisko;Cel;Kierunek [g];Odległość\nA;B;0;\n;P;100;50\n"));
        awaitStatus("add 3 observations");

        assertThat(position("P").distanceTo(new Position(0, 50))).isLessThan(1e-6);
    }
}
