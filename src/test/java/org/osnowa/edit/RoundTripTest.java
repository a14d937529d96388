package org.osnowa.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.Document;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.ComparedEpochs;
import org.osnowa.project.OpenSights;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.SystemOptions;

/** After any work, a project that is saved, moved and opened without its sources is the same project. */
class RoundTripTest {
    private static final int ROUNDS = 2;
    private static final int ACTIONS = 9;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("osnowa.fuzz", 15));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStateIsEqual(int seed) throws IOException {
        Path sources = folder.resolve("sources");
        RandomWork work = new RandomWork(seed, sources);
        Document document = work.start();
        for (int round = 0; round < ROUNDS; round++) {
            Path home = Files.createDirectory(folder.resolve("home" + round));
            work.copySources();
            for (int action = 0; action < ACTIONS; action++) {
                work.act(document, home);
            }
            List<String> state = stateOf(document);

            Edits.save(document, home.resolve("work.gpkg"));
            Path moved = Files.move(home, folder.resolve("moved" + round));
            work.deleteSources();
            Document again = Edits.open(Files.move(moved.resolve("work.gpkg"), moved.resolve("renamed.gpkg")));

            List<String> reopened = stateOf(again);
            for (int line = 0; line < Math.min(state.size(), reopened.size()); line++) {
                assertThat(reopened.get(line)).as("after %s", work.done()).isEqualTo(state.get(line));
            }
            assertThat(reopened).hasSameSizeAs(state);
            assertThat(again.stack().missing()).isEmpty();
            assertThat(again.isUnsaved()).isFalse();
            document = again;
        }
    }

    /** All that a user can see of it, a fact to a line. */
    private static List<String> stateOf(Document document) {
        Job job = Job.unwatched();
        List<String> facts = new ArrayList<>();
        Draft draft = document.revision().draft();
        for (int number = 0; number < draft.epochs().size(); number++) {
            Revision epoch = Revision.of(draft.showing(number), job);
            // A network that was drawn from nothing takes the name of its file.
            facts.add(epoch.draft().epoch().name().replace("renamed.gpkg", "") + " in " + epoch.crs());
            Stream.concat(Settings.STORED.stream(), Settings.OF_ALL_EPOCHS.stream())
                    .filter(setting -> !setting.equals(SystemOptions.CRS))
                    // A file goes by its name, whether it is on the disk or in the project.
                    .forEach(setting -> facts.add(setting.name()
                            + epoch.draft().settings().texts(setting).stream()
                                    .map(text -> text.replaceFirst("^(project:|/.*/)", ""))
                                    .toList()));
            describe(epoch.draft().points(), facts);
            describe(epoch.draft().observations(), facts);
            Analysis analysis = Analysis.adjusted(epoch, null, job);
            facts.add(analysis.headline());
            if (analysis.result() != null) {
                analysis.forExport(job).storedLayers(job).forEach(layer -> describe(layer, facts));
            }
            try {
                facts.add(OpenSights.of(epoch.project(), epoch.draft().settings(), job)
                        .toString());
            } catch (DataException noObstacleNear) {
                facts.add("no sights");
            }
        }
        try {
            ComparedEpochs.of(document.revision().ofFirstEpoch(job).project(), draft.epochs(), job)
                    .allLayers()
                    .forEach(layer -> describe(layer, facts));
        } catch (DataException | UsageException failure) {
            facts.add("no comparison");
        }
        for (LayerStack.Entry entry : document.stack().entries()) {
            facts.add(Arrays.asList(
                            entry.name(),
                            entry.title(),
                            entry.visible(),
                            entry.look(),
                            entry.sld(),
                            entry.source().path().map(Path::getFileName))
                    .toString());
            if (entry.source() instanceof LayerStack.Source.Held held) {
                describe(held.layer(), facts);
            } else if (entry.source() instanceof LayerStack.Source.Sheets grid) {
                facts.add(grid + " " + grid.pickedSheets(job));
            }
        }
        return facts;
    }

    private static void describe(Layer layer, List<String> facts) {
        facts.add(layer.name() + layer.schema().columnNames());
        for (Row row : layer.rows()) {
            facts.add(row.values().stream()
                            .map(value ->
                                    value instanceof Double number ? Decimals.fixed(number, 6) : Row.asText(value))
                            .toList()
                    + (row.geometry() == null
                            ? ""
                            : row.geometry().getGeometryType() + row.geometry().getNumPoints()));
        }
    }
}
