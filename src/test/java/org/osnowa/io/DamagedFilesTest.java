package org.osnowa.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.xml.SafeXml;
import org.osnowa.map.style.SldReader;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** A damaged file is read, or is refused by name; it never ends in a fault, a hang or a huge allocation. */
class DamagedFilesTest {
    static final int TRIALS = Integer.getInteger("osnowa.fuzz", 150);
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSoundFiles() throws IOException {
        Run.write(
                folder,
                "a.csv",
                "id,north,day,wkt\nA,1.5,x,\"MULTIPOLYGON Z (((0 0 1,0 9 2,9"
                        + " 9 3,0 0 1)),((20 0 1,20 9 1,29 9 1,20 0 1)))\"\nB,,\"y,z\",\n");
        Run.osnowa("convert", folder.resolve("a.csv"), "--crs", "EPSG:2178", "-o", folder.resolve("b.shp"))
                .succeeded();
        Run.osnowa("convert", folder.resolve("b.shp"), "-o", folder.resolve("c.gpkg"))
                .succeeded();
        Run.osnowa("convert", "data/kamela", "-o", folder.resolve("d.gkf")).succeeded();
        try (OutputStream out = Files.newOutputStream(folder.resolve("e.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("points");
            sheet.value(0, 0, "id");
            sheet.value(0, 1, "north");
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 1.5);
        }
        Files.copy(Path.of("styles", "adjusted_points.sld"), folder.resolve("f.sld"));
    }

    /** Cut short, or with a few bytes changed to values that make counts and lengths absurd. */
    static byte[] damaged(byte[] sound, Random random) {
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(sound, random.nextInt(sound.length));
        }
        byte[] bytes = sound.clone();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(bytes.length);
            // Most of a database is empty, and changing that proves little.
            for (int tries = 0; bytes.length > 20_000 && bytes[at] == 0 && tries < 200; tries++) {
                at = random.nextInt(bytes.length);
            }
            bytes[at] = new byte[] {0, -1, 127, '9', '-', (byte) random.nextInt()}[random.nextInt(6)];
        }
        return bytes;
    }

    private void assertReadOrRefused(Path file, int trial) {
        Throwable failure = catchThrowable(() -> {
            if (FileNames.extension(file).equals("sld")) {
                SldReader.read(SldReader.text(file, Job.unwatched()), file.toString(), Job.unwatched());
            } else {
                LayerInput.open(List.of(file), null, Job.unwatched())
                        .forEach(layer -> List.copyOf(layer.layer().rows()));
            }
        });
        if (failure != null) {
            assertThat(failure)
                    .as("trial %d", trial)
                    .isInstanceOf(DataException.class)
                    .hasMessageContaining(folder.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "b.shp", "b.shx", "b.dbf", "b.prj", "c.gpkg", "d.gkf", "e.xlsx", "f.sld"})
    void randomDamage(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(file, damaged(sound, random));
            assertReadOrRefused(file, trial);
        }
    }

    @Test
    void randomDamageInsideAWorkbook() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            assertReadOrRefused(
                    workbookWith(trial % 2 == 0 ? SHEET : "xl/styles.xml", bytes -> damaged(bytes, random)), trial);
        }
    }

    private Path workbookWith(String part, UnaryOperator<byte[]> change) throws IOException {
        Path file = folder.resolve("changed.xlsx");
        try (java.util.zip.ZipFile in =
                        new java.util.zip.ZipFile(folder.resolve("e.xlsx").toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(part) ? change.apply(bytes) : bytes);
            }
        }
        return file;
    }

    private static UnaryOperator<byte[]> edit(UnaryOperator<String> change) {
        return bytes -> change.apply(new String(bytes, UTF_8)).getBytes(UTF_8);
    }

    @Test
    void noEntityIsFetched() throws IOException {
        String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM \""
                + Run.write(folder, "own.txt", "fetched").toUri() + "\">]>";
        Path gama = Run.write(
                folder,
                "g.gkf",
                doctype + "<gama-local><network><description>&e;</description></network></gama-local>");
        Path book = workbookWith(
                "xl/sharedStrings.xml",
                edit(xml -> xml.replace("?>", "?>" + doctype).replace(">A<", ">&e;<")));

        Run.osnowa("convert", gama, "-o", folder.resolve("out.csv")).refused("g.gkf");
        Run.osnowa("convert", book, "-o", folder.resolve("out.csv")).refused("changed.xlsx");
        assertThatThrownBy(() -> SafeXml.parse(doctype + "<a>&e;</a>", "style")).hasMessageContaining("DOCTYPE");
    }

    @Test
    void limitsHoldUnderASmallHeap() throws IOException {
        assertRefused(
                Run.write(folder, "deep.csv", "n,wkt\n1,\"" + "GEOMETRYCOLLECTION (".repeat(50_000) + "\"\n"),
                "nested more than 32");
        assertRefused(Run.write(folder, "deep.gkf", "<gama-local>" + "<a>".repeat(50_000)), "nested too deeply");
        assertRefused(
                Run.write(
                        folder,
                        "wide.csv",
                        IntStream.range(0, 9000).mapToObj(i -> "c" + i).collect(Collectors.joining(","))
                                + "\n1".repeat(9000)),
                "more than 2000 columns");
        assertRefused(Run.write(folder, "long.csv", "a,b\n".repeat(5_000_000)), "holds more than");
        assertRefused(workbookWith(SHEET, bytes -> new byte[40_000_000]), "holds more than");
        assertRefused(Files.move(folder.resolve("changed.xlsx"), folder.resolve("packed.zip")), "holds more than");
        assertRefused(workbookWith(SHEET, edit(xml -> xml.replace("r=\"B2\"", "r=\"ZZZZZZ2\""))), "damaged");
    }

    private void assertRefused(Path file, String why) {
        Programs.Outcome outcome = Programs.attempt(Programs.java(
                List.of("-Xmx48m"), "org.osnowa.Osnowa", "convert", file, "-o", folder.resolve("out.csv")));
        assertThat(outcome.output()).contains(file.toString(), why);
        assertThat(outcome.status()).isEqualTo(1);
    }
}
