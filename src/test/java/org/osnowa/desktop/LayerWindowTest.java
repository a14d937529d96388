package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.swing.JColorChooser;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Job;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.map.render.Palette;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** What the list of layers offers. */
class LayerWindowTest extends WindowFixture {
    private void layerMenu(String layer, String item) {
        settle();
        frame.table("layers").cell(layer).rightClick();
        JMenuItem chosen = robot.finder().findByName(robot.findActivePopupMenu(), item, JMenuItem.class, false);
        SwingUtilities.invokeLater(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            chosen.doClick();
        });
        robot.waitForIdle();
    }

    private void openWithWells() {
        Path wells =
                Run.write(folder, "wells.csv", "id,north,east,depth\nw10,5690000,7590000,9\nw9,5690100,7590200,12.5\n");
        Path layer = folder.resolve("wells.gpkg");
        Run.osnowa("convert", wells, "--crs", "EPSG:2178", "-o", layer).succeeded();
        open("data/village");
        menu("File", "Add background…");
        chooseFile(layer);
        await(
                "the layer",
                () -> session().map().scene().layers().stream()
                        .anyMatch(one -> one.name().equals("wells")));
    }

    @Test
    void propertiesAndNameAreDrawnAndSaved() {
        openWithWells();
        layerMenu("wells", "Properties…");
        DialogFixture properties = dialog("Layer properties");
        type(properties, "layer name", "Studnie");
        type(properties, "width", "20");
        choose(properties, "label", "depth");
        JSlider opacity = properties.slider("opacity").target();
        GuiActionRunner.execute(() -> opacity.setValue(50));
        push(properties, "colour");
        JColorChooser colours = robot.finder().findByType(dialog("Colour").target(), JColorChooser.class);
        GuiActionRunner.execute(() -> colours.setColor(Color.RED));
        push(dialog("Colour"), "OK");
        push(properties, "OK");
        settle();
        menu("File", "Save as…");
        chooseFile(folder.resolve("saved.gpkg"));
        awaitStatus("Saved");
        menu("File", "Close");
        open(folder.resolve("saved.gpkg").toString());

        layerMenu("Studnie", "Zoom to layer");
        settle();

        Viewport view = session().map().viewport();
        BufferedImage image = MapRenderer.image(session().map().scene(), view, 1, Palette.PAPER, Job.unwatched());
        // Half of red over white, seven pixels from the middle of a mark of twenty.
        Color seen = new Color(image.getRGB((int) view.x(7590000) + 7, (int) view.y(5690000)));
        assertThat(seen.getRed()).isEqualTo(255);
        assertThat(seen.getGreen()).isBetween(125, 130);
        assertThat(session().document().stack().entries())
                .filteredOn(entry -> entry.name().equals("wells"))
                .extracting(entry -> entry.look().label())
                .containsExactly("depth");
    }

    @Test
    void anyLayerHasATableAndCanBeExported() {
        openWithWells();
        layerMenu("wells", "Attribute table");
        frame.table("attributes").tableHeader().clickColumn("id");
        assertThat(frame.table("attributes").contents()[0]).contains("w9", "12.5");

        layerMenu("Error ellipses", "CSV…");
        chooseFile(folder.resolve("ellipses.csv"));
        awaitStatus("Wrote");
        assertThat(folder.resolve("ellipses.csv")).content().contains("ell_a").hasLineCount(1 + 8);
    }

    @Test
    void aGeoPackageOfHeightsSaysThatItCannotBeShown() {
        Needs.gdal();
        Path tiles = folder.resolve("ortho.gpkg");
        Programs.run(
                "gdal_create",
                "-ot",
                "Float32",
                "-outsize",
                8,
                8,
                "-burn",
                9,
                "-a_srs",
                "EPSG:2180",
                "-a_ullr",
                0,
                8,
                8,
                0,
                tiles);

        drop(tiles);

        assertThat(dialog("Cannot open").textBox("message").text()).contains("ortho", "raster", "cannot show");
        push(dialog("Cannot open"), "OK");
    }
}
