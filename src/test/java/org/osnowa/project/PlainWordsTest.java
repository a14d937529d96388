package org.osnowa.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Language;
import org.osnowa.core.Message;
import org.osnowa.core.Wordings;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Problem;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.table.Grid;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;

/** What the window and the report say of the synthetic town. */
class PlainWordsTest {
    @TempDir
    Path folder;

    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "pl"})
    void everyOptionThatAMessageNamesHasWordsOfTheWindow(String code) throws IOException {
        Set<String> keys = Wordings.all();
        Language.of(code).orElseThrow().use();

        assertThat(keys.stream()
                        .filter(key -> !key.contains("--help"))
                        .map(key -> SettingNames.plain(Message.tr(key), List.of())))
                .noneMatch(Pattern.compile("--[a-z]").asPredicate());
    }

    @Test
    void anOptionBecomesItsLabelAndItsValueAChoice() {
        assertThat(SettingNames.plain(
                        "If so, give --datum free or --crs EPSG:2180. Mean height (--height): no", List.of()))
                .isEqualTo("If so, set “Datum: free, on all points” or “Coordinate system” EPSG:2180. Mean height: no");
    }

    private Analysis town(String distance, String angles) throws IOException {
        Path sights = Run.write(
                folder,
                "o.csv",
                Files.readString(Path.of("data/town/observations.csv")).replace(",254.057,", "," + distance + ","));
        Arguments arguments = Arguments.NONE
                .with(InputOptions.FILES, List.of("data/town/points.csv", sights.toString()))
                .with(InputOptions.ANGLES, angles);
        Job job = Job.unwatched();
        return Analysis.adjusted(
                Document.of(InputFiles.read(arguments.all(InputOptions.FILES), arguments, job), arguments, job)
                        .revision(),
                null,
                job);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2540.57", "25.4057", "25405.7"})
    void aMisplacedDecimalPointIsOneShortProblemThatCanBeDisabled(String distance) throws IOException {
        List<Problem> problems = town(distance, "").problems();

        assertThat(problems.get(0).summary()).contains("distance 101 → 1001").hasSizeLessThan(80);
        assertThat(problems.get(0).where().observations().cardinality()).isEqualTo(1);
        assertThat(problems).hasSizeLessThan(6);
        assertThat(Run.json("adjust", "data/town/points.csv", folder.resolve("o.csv"), "--blunders", "snoop")
                        .get("rejected")
                        .asInt())
                .as("that distance, and the town's own blunder")
                .isEqualTo(2);
    }

    @Test
    void theTableHasTheUnitsOfTheReportAndNoEmptyColumn() throws IOException {
        Analysis analysis = town("254.057", "gon");
        Grid points = new Grid(NetworkTable.POINTS, analysis.revision(), analysis, false);
        List<String> titles = points.fields().stream().map(Grid.Field::title).toList();
        Path report = folder.resolve("report.html");
        JsonNode point = Run.point(Run.json("adjust", "data/town", "--report", report), points.id(9));

        assertThat(titles).noneMatch(title -> title.contains("eight"));
        assertThat(points.text(9, titles.indexOf("Semi-axis a [mm]")))
                .isEqualTo(Decimals.fixed(1000 * point.get("ell_a").asDouble(), 1));
        assertThat(points.text(9, titles.indexOf("Azimuth of a [gon]")))
                .isEqualTo(Decimals.fixed(point.get("ell_az").asDouble() / 0.9, 1));
        assertThat(Files.readString(report))
                .contains("Semi-axis a [mm]", "Azimuth of a [gon]", "“Surface: grid”")
                .doesNotContainPattern(" --[a-z]");
    }

    @Test
    void theReportListsWhatIsDisabledAndSortsPointsNaturally() throws IOException {
        Path report = folder.resolve("report.html");
        Run.json(
                "adjust",
                "--report",
                report,
                Run.write(folder, "p.csv", "id,height\nP10,1\n"),
                Run.write(folder, "o.csv", "type,station,target,value,enabled\ndh,P10,P9,1,\ndh,P10,P9,7,no\n"));

        assertThat(Files.readString(report))
                .containsSubsequence("1 disabled observation", "dh P10 → P9", "<td>P9</td>", "<td>P10</td>");
    }
}
