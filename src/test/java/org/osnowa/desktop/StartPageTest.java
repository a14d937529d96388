package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.swing.finder.WindowFinder;
import org.junit.jupiter.api.Test;
import org.osnowa.network.ObservationType;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Tool;

/** A new user's first minutes. */
class StartPageTest extends WindowFixture {
    @Test
    void theFirstSampleHasNothingToComplainOf() {
        push(frame, "Village network (synthetic)");
        awaitStatus("Opened");

        assertThat(verdict()).contains("passes");
        assertThat(session().current().orElseThrow().problems()).isEmpty();
        assertThat(session().document().notes()).isEmpty();
        assertThat(layersDrawn()).contains("sheets", "error_ellipses");
    }

    @Test
    void aDesignDrawsDirectionAndDistanceInOneGestureAndSaysWhenTheToleranceIsMet() {
        push(frame, "Design a network");
        assertThat(verdict()).contains("Click the map");
        choose(frame, "new role", "fixed");
        drawTriangle();

        assertThat(revision().network().observations())
                .extracting(one -> one.quantity().type())
                .containsExactly(
                        ObservationType.DIRECTION,
                        ObservationType.DISTANCE,
                        ObservationType.DIRECTION,
                        ObservationType.DISTANCE);
        choose(frame, "tolerance", "100");
        assertThat(verdict()).contains("100 mm is met");
        choose(frame, "tolerance", "2");
        assertThat(verdict()).contains("2 mm is missed at 1 point");
    }

    @Test
    void helpOpensAtThePageOfTheOpenTool() {
        push(frame, "Find map sheets");
        settle();

        menu("Help", "Manual");

        assertThat(WindowFinder.findFrame("manual").using(robot).textBox("page").text())
                .contains("Choosing sheets", "name=\"picking-sheets-on-the-map\"");
    }

    @Test
    void everyPageThatTheWindowAsksForIsInTheManual() throws IOException {
        Pattern asked = Pattern.compile("(?:explainedIn\\([^\"]*|Manual\\.show\\(|\\? )\"([a-z-]+)#([a-z-]+)\"");
        List<MatchResult> links = new ArrayList<>();
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                asked.matcher(Files.readString(source)).results().forEach(links::add);
            }
        }

        assertThat(links)
                .isNotEmpty()
                .allSatisfy(link -> assertThat(Path.of("docs", link.group(1) + ".md"))
                        .content()
                        .containsIgnoringCase("# " + link.group(2).replace('-', ' ')));
        assertThat(Tool.all())
                .allSatisfy(tool -> assertThat(
                                Path.of("docs", FormGuide.of(tool).page().replaceFirst("#.*", "") + ".md"))
                        .exists());
    }
}
