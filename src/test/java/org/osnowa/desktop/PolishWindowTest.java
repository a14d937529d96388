package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Language;
import org.osnowa.edit.document.Preferences;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.testing.County;

class PolishWindowTest extends WindowFixture {
    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    @Test
    void theWindowChangesItsLanguageAndKeepsTheUnsavedWork() {
        open("data/town");
        frame.button("disable 0").click();
        awaitStatus("disable distance 1023 → 1024");
        frame.menuItemWithPath("View", "Language", "Polski").requireEnabled();

        window = GuiActionRunner.execute(() -> window.speak(Language.of("pl").orElseThrow()));
        frame = new FrameFixture(robot, window.frame());

        assertThat(verdict()).contains("chi-kwadrat; 0 podejrzanych obserwacji");
        assertThat(new Preferences(folder.resolve("user")).language().code()).isEqualTo("pl");
        menu("Plik", "Zamknij");
        push(dialog("Niezapisane zmiany"), "Zapisz");
        chooseFile(folder.resolve("osnowa.gpkg"));
        await("the project to close", () -> !session().isOpen());
        assertThat(County.sql(
                        folder.resolve("osnowa.gpkg"), "SELECT type, station FROM observations WHERE NOT enabled"))
                .containsExactly("distance|1023");
    }

    @Test
    void aProblemOffersTheSettingThatCuresIt() {
        open("data/town");
        int line = GuiActionRunner.execute(() -> session().current().orElseThrow().problems().stream()
                .map(problem -> problem.message().cures())
                .toList()
                .indexOf(List.of("surface")));

        SwingUtilities.invokeLater(frame.button("cure " + line).target()::doClick);
        DialogFixture settings = dialog("Settings");
        GuiActionRunner.execute(() -> settings.comboBox("surface").target().setSelectedItem("grid"));
        push(settings, "OK");
        awaitStatus("change the settings");

        assertThat(revision().draft().settings().texts(AdjustmentOptions.SURFACE))
                .containsExactly("grid");
    }
}
