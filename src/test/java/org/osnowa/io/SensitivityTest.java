package org.osnowa.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.io.WKTWriter;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.Row;
import org.osnowa.testing.Run;

/** Each number of a synthetic sample is changed in turn. Then what is read must change, or the account must hold it. */
class SensitivityTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    /** Numbers that frame a record or describe it, and belong to no field: the first group of each pattern. */
    private static final Pattern FRAMING = Pattern.compile("(?m)"
            + String.join(
                    "|",
                    // GSI: a block's running number, and how a word was entered.
                    "^\\*?([14]1\\d{4})",
                    " \\d\\d[\\d.](\\.?\\d{1,3})[+-]",
                    // M5: its name, a line's address and the layout of its point's name.
                    "^For M(5).Adr (\\d+).(?:[A-Z]{2}(\\d))?",
                    // XML: its version, and the keys by which records refer to each other.
                    "version=\"(1.0)",
                    "ID(?:=\"|>)(\\d+)",
                    // DXF: the group code before a keyword.
                    "^(\\d)\\n[A-Z]"));
    /** Their rows are compared with GDAL's elsewhere, and their numbers are not text that could be changed here. */
    private static final Set<String> BINARY = Set.of("gpkg", "shp", "xlsx", "zip");

    private interface Reader {
        LayerSource open(Path file, Job job) throws IOException;
    }

    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        try (Stream<Path> others = Files.list(Path.of("src/test/resources/samples"))) {
            return Stream.concat(FieldFilesTest.all().stream(), others.sorted()).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyNumberIsReadOrAccountedFor(Path sample) throws IOException {
        FileFormat format = Formats.reading(sample);

        assertThat(lostNumbers(sample, (file, job) -> format.open(file, null, job)))
                .isEmpty();
    }

    @Test
    void everyFormatHasASample() throws IOException {
        assertThat(samples().stream().map(Formats::reading))
                .containsAll(Formats.all().stream()
                        .filter(format -> format.extensions().stream().noneMatch(BINARY::contains))
                        .toList());
    }

    @Test
    void aReaderThatSkipsTheInstrumentsHeightIsCaught() throws IOException {
        Path sample = Path.of("src/test/resources/field/station.rw5");
        Reader careless = (file, job) -> Formats.reading(sample)
                .open(Files.writeString(file, Files.readString(file).replaceAll("HI[\\d.]+", "HI5")), null, job);

        assertThat(lostNumbers(sample, careless)).containsExactly("line 3: 4.921260");
    }

    private List<String> lostNumbers(Path sample, Reader reader) throws IOException {
        String text = Files.readString(sample);
        String name = sample.getFileName().toString();
        String asIs = outcome(Run.write(folder, name, text), reader);
        assertThat(asIs).doesNotStartWith("refused");
        List<Integer> framing = FRAMING.matcher(text)
                .results()
                .flatMap(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::end))
                .toList();
        List<String> lost = new ArrayList<>();
        for (MatchResult number : NUMBER.matcher(text).results().toList()) {
            boolean noticed = framing.contains(number.end());
            // The first digit too, since a change of the last may be too small for a check against the instrument.
            for (int digit : new int[] {number.end() - 1, number.start()}) {
                char other = (char) ('0' + (text.charAt(digit) - '0' + 1) % 10);
                String changed = text.substring(0, digit) + other + text.substring(digit + 1);
                noticed = noticed
                        || !outcome(Run.write(folder, name, changed), reader).equals(asIs);
            }
            if (!noticed) {
                lost.add("line " + text.substring(0, number.end()).lines().count() + ": " + number.group());
            }
        }
        return lost;
    }

    private static String outcome(Path file, Reader reader) throws IOException {
        Job job = Job.unwatched();
        List<Object> parts = new ArrayList<>();
        try {
            LayerSource source = reader.open(file, job);
            for (String layer : source.layerNames()) {
                for (Row row : source.read(layer).rows()) {
                    parts.add(new ArrayList<>(row.values()));
                    parts.add(row.geometry() == null ? "" : new WKTWriter(3).write(row.geometry()));
                }
            }
        } catch (DataException refusal) {
            return "refused";
        }
        parts.addAll(
                List.of(job.warnings(), job.account().unused(), job.account().checks()));
        // The names of sets hold a fingerprint of the whole file, which would make every change seem noticed.
        return parts.toString().replaceAll(FileNames.stem(file) + "-\\p{XDigit}{4}", "");
    }
}
