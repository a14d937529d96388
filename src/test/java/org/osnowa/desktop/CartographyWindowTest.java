package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.JPanelFixture;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Job;
import org.osnowa.desktop.widget.Clipboards;
import org.osnowa.geodesy.Position;
import org.osnowa.io.LayerInput;
import org.osnowa.io.table.Layer;
import org.osnowa.testing.SyntheticScan;

/** Picking sheets on the map, and placing scans. */
class CartographyWindowTest extends WindowFixture {
    private List<String> picked() {
        settle();
        return Stream.of(frame.list("picked sheets").contents())
                .map(line -> line.split(" ")[0])
                .toList();
    }

    private JPanelFixture pickAt(String town) {
        push(frame, "Find map sheets");
        settle();
        frame.textBox("search").enterText(town + "\n");
        awaitStatus("(PL)");
        return tool("Pick sheets");
    }

    @Test
    void aTownsSheetsBecomeAShapefileInThreeClicksAndItsName() {
        JPanelFixture picker = pickAt("Krakow");
        push(picker, "Export…");
        chooseFile(folder.resolve("krakow"));
        awaitStatus("Wrote");

        assertThat(session().map().scene().crs()).hasToString("EPSG:2180");
        Layer sheets = LayerInput.open(List.of(folder.resolve("krakow.shp")), null, Job.unwatched())
                .get(0)
                .layer();
        assertThat(sheets.rows())
                .extracting(row -> row.text(sheets.schema().indexOf("name")) + " "
                        + row.text(sheets.schema().indexOf("place")))
                .contains("M-34-64-D-d-1 Kraków")
                .hasSameSizeAs(picked());
    }

    @Test
    void aClickABoxAndAPolygonPickSheetsThatCanBeCopiedAndPrinted() throws IOException {
        open("data/village");
        menu("Tools", "Pick sheets");
        settle();
        JPanelFixture picker = tool("Pick sheets");
        Point corner = onScreen(new Position(5_680_000, 7_580_000));
        BiFunction<Integer, Integer, Point> at = (right, down) -> new Point(corner.x + right, corner.y + down);

        click(at.apply(-40, -40));
        assertThat(picked()).containsExactly("7.152.30");
        click(at.apply(-40, -40));
        assertThat(picked()).isEmpty();
        drag(at.apply(-40, 30), at.apply(40, 60), MouseButton.LEFT_BUTTON);
        release();
        assertThat(picked()).containsExactlyInAnyOrder("7.151.30", "7.151.31");
        push(picker, "Clear");
        choose(frame, "pick by", "polygon");
        Stream.of(at.apply(-80, -90), at.apply(40, -90), at.apply(-80, 30), at.apply(-80, -90))
                .forEach(this::click);
        assertThat(picked()).containsExactlyInAnyOrder("7.152.30", "7.152.31", "7.151.30");

        push(picker, "Copy the labels");
        assertThat(Clipboards.text().lines()).containsExactlyElementsOf(picked());
        push(picker, "Print…");
        push(dialog("Print the sheets"), "OK");
        chooseFile(folder.resolve("atlas"));
        awaitStatus("atlas.pdf");
        try (PDDocument atlas = Loader.loadPDF(folder.resolve("atlas.pdf").toFile())) {
            assertThat(atlas.getNumberOfPages()).isEqualTo(1 + 3);
        }
        push(picker, "Cut layers…");
        type(tool("Cut into sheets"), "output", folder.resolve("cut").toString());
        push(tool("Cut into sheets"), "Run");
        awaitStatus("done");
        assertThat(folder.resolve("cut").toFile().list())
                .containsExactlyInAnyOrder("7.152.30.gpkg", "7.152.31.gpkg", "7.151.30.gpkg");
    }

    @Test
    void theKnownSheetOfPl1965IsAskedForAndRemembered() {
        menu("File", "New");
        JComboBox<?> series = frame.comboBox("sheet series").target();
        SwingUtilities.invokeLater(() -> series.setSelectedItem("pl1965"));
        DialogFixture known = dialog("One sheet of PL-1965 that you know");
        type(known, "origin-label", "263.344");
        type(known, "origin", "4568000,5720000");
        push(known, "OK");
        settle();
        assertThat(session().map().scene().crs()).hasToString("EPSG:2172");
        choose(frame, "sheet series", "none");
        settle();

        menu("Tools", "Map sheets…");
        choose(tool("Map sheets"), "series", "pl1965");
        type(tool("Map sheets"), "name", "264.111");
        push(tool("Map sheets"), "Run");
        awaitStatus("done");

        assertThat(resultText()).contains("4608000", "5755000");
    }

    @Test
    void aScanThatNeedsALookIsMendedByItsLabelAndByDragging() throws IOException {
        Path scans = Files.createDirectory(folder.resolve("scans"));
        SyntheticScan.of(345.96, 348.50, 370.87, 60, 1).write(scans.resolve("m47-022.png"));
        SyntheticScan.of(345.96, 348.50, 370.87, 60, 2).write(scans.resolve("unnamed.png"));
        push(frame, "Georeference scans");
        JPanelFixture form = tool("Georeference scans");
        type(form, "files", scans.toString());
        type(form, "output", folder.resolve("out").toString());
        push(form, "Run");
        awaitStatus("done");
        assertThat(layersDrawn()).containsExactly("m47-022");

        push(form, "Check the corners…");
        DialogFixture corners = dialog("Corners of the neat line");
        JTextComponent verdict = corners.textBox("scan verdict").target();
        await("the doubtful scan", () -> verdict.getText().contains("'unnamed' is not the label"));
        type(corners, "scan label", "M-47-23");
        push(corners, "Find the frame");
        await("the frame", () -> verdict.getText().contains("The corners fit sheet M-47-23"));
        Component northWest = robot.finder().findByName(corners.target(), "corner 0");
        for (String outcome : List.of("does not fit", "The corners fit")) {
            int x = northWest.getWidth() / 2 + (outcome.equals("does not fit") ? 70 : -70);
            IntStream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)
                    .forEach(kind -> SwingUtilities.invokeLater(() -> northWest.dispatchEvent(
                            new MouseEvent(northWest, kind, 0, 0, x, northWest.getHeight() / 2, 1, false))));
            await(outcome, () -> verdict.getText().contains(outcome));
        }
        push(corners, "Write");
        await("the file", () -> verdict.getText().contains("is placed and written"));
        push(corners, "Close");

        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("m47-022.tif", "unnamed.tif", ".osnowa-files");
    }
}
