package org.osnowa.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;

class SeriesTest {
    private static final SeriesOptions OWN = new SeriesOptions(
            new Position(5_000_100, 7_000_250), null, "EPSG:2178", new Position(300, 400), 1000, "{COLUMN}{row:3}");

    private static final SeriesOptions KNOWN_SHEET =
            new SeriesOptions(new Position(5_720_000, 4_568_000), "263.344", null, null, null, null);

    private static SheetSeries series(String id) {
        return SheetSeries.all().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow()
                .configured(id.equals("custom") ? OWN : id.equals("pl1965") ? KNOWN_SHEET : SeriesOptions.NONE);
    }

    private static Sheet parse(String id, String label) {
        return series(id).parse(label, Job.unwatched());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "imw | n37 | N-37 | 1000000 | 36 | 52",
                "imw | М-37-004 | M-37-4 | 100000 | 37.5 | 51.6666667",
                "imw | N-37-D | N-37-Г | 500000 | 39 | 52",
                "imw | n-37-xxviii | N-37-XXVIII | 200000 | 39 | 52.6666667",
                "imw | N-37-27(241-ж) | N-37-27-(241-ж) | 2000 | 37 | 55",
                "imw | P-48 | P-47,48 | 1000000 | 96 | 60",
                "imw | P-47-10 | P-47-9,10 | 100000 | 100 | 63.6666667",
                "imw | T-47-124-А | T-47-123-А,Б,124-А,Б | 50000 | 97 | 76.5",
                "imw | T-47-I,II,III | T-47-I,II,III | 200000 | 96 | 79.3333333",
                "imw | A-1-1 (ЮП) | A-1-1(ЮП) | 100000 | -180 | -0.3333333",
                "pl1992 | m-34-42-a-a1 | M-34-42-A-a-1 | 10000 | 20.5 | 50.9583333",
                "pl1992 | M-34-D-d | M-34-D-d | 250000 | 22.5 | 48",
                "pl2000 | 6.115.27.4 | 6.115.27.4 | 5000 | 6552000 | 5495000",
                "pl2000 | 6.115.27.04.2.3 | 6.115.27.04.2.3 | 500 | 6553600 | 5499500",
                "tk25 | 38 41 | 3841 | 25000 | 12.5 | 52.1",
                "kdr100 | 020 | 20 | 100000 | 7.8333333 | 54.75",
                "austria75 | Zone 5 Col. XXII | 3964 | 75000 | 19.8333333 | 50",
                "wig | Pas 40 Słup 32 | P40-S32 | 100000 | 20.8333333 | 52",
                "wig | 36-39-J | P36-S39-I | 25000 | 24.6666667 | 53",
                "verst | xxi-13 | XXI-13 | 84000 | 22.6775 | 52.5",
                "imw | SB 24 | B-24(ЮП) | 1000000 | -42 | -8",
                "imw | NM-34 | M-34 | 1000000 | 18 | 48",
                "osgb | sp 01 ne | SP01NE | 10000 | 405000 | 215000",
                "osgb | HT94SE | HT94SE | 10000 | 395000 | 1140000",
                "dtk10 | 5035 se | 5035-SO | 10000 | 11.5833333 | 50.9",
                "gbt13989 | j50g015010 | J50G015010 | 10000 | 114.5625 | 39.375",
                "pl1965 | 264.111 | 264.111 | 10000 | 4608000 | 5755000",
                "pl1965 | 263.344.06.1 | 263.344.061 | 1000 | 4568000 | 5723500",
                "custom | ab2 | AB002 | 1000 | 7011050 | 5000400"
            })
    void readsLabelsAsTheyAreTyped(String id, String typed, String name, int scale, double west, double south) {
        Sheet sheet = parse(id, typed);

        assertThat(sheet.name()).isEqualTo(name);
        assertThat(sheet.scale()).isEqualTo(scale);
        assertThat(new double[] {sheet.west(), sheet.south()})
                .containsExactly(new double[] {west, south}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "imw | N-61 | the column 61 is not from 1 to 60",
                "imw | X-37 | the row X is not from A to V",
                "imw | N-37-145 | 1 to 144 at 1:100000",
                "imw | P-47,49 | the sheet there is P-47,48",
                "pl1992 | M-34-42-E | A to D at 1:50000",
                "pl2000 | 9.115.27 | the zone 9",
                "pl2000 | 6.115.27.4.2 | 1:5000, which is not divided",
                "pl1952 | 5786-7500 | the nearest are 5785 and 5790",
                "pl1965 | 363.344 | the zone 3",
                "pl1965 | 263.34.1 | second dot",
                "kdr100 | 675 | not from 1 to 674",
                "wig | Warszawa | does not start like P40-S32"
            })
    void saysWhichPartIsWrong(String id, String typed, String words) {
        assertThatThrownBy(() -> parse(id, typed)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({
        "M36-081-4, 50000, false, M-36-81-Г, 0",
        "M36-081-4, , true, M-36-81-Г, 1",
        "G36-11, 200000, false, G-36-XI, 0",
        "G36-11, , false, G-36-11, 1",
        "G-36-11, , false, G-36-11, 0",
        "m47-022, , true, M-47-22, 0",
        "m47-95, , true, M-47-95, 0",
        "n37-4, , true, N-37-Г, 1",
        "p47-009_010, , true, 'P-47-9,10', 0"
    })
    void aScansNameIsDecidedByTheScaleOrWithAWarning(
            String text, Integer scale, boolean ofScan, String name, int warnings) {
        Job job = Job.unwatched();

        assertThat(new SheetLabel(text, scale, ofScan).in(series("imw"), job).name())
                .isEqualTo(name);
        assertThat(job.warnings()).hasSize(warnings);
    }

    @Test
    void warnsOfTheLatinB() {
        Job job = Job.unwatched();

        assertThat(series("imw").parse("M-33-104-B", job).name()).isEqualTo("M-33-104-Б");
        assertThat(job.warnings()).singleElement().asString().contains("Russian");
    }

    @Test
    void assumedSeriesCanBeAnchored() {
        SheetSeries shifted = series("pl1952")
                .configured(new SeriesOptions(new Position(5_786_000, 7_504_000), null, null, null, null, null));
        SheetSeries anchored =
                series("verst").configured(new SeriesOptions(new Position(52, 21), "XXI-13", null, null, null, null));

        assertThat(shifted.sheetAt(new Position(5_785_000, 7_500_000), 10_000)
                        .orElseThrow()
                        .name())
                .isEqualTo("5781-7496");
        assertThat(anchored.sheetAt(new Position(52.3, 21.5), 84_000)
                        .orElseThrow()
                        .name())
                .isEqualTo("XX-14");
    }

    /** Somewhere on a sheet of the series, anywhere in the world for the International Map. */
    private static Sheet anySheet(SheetSeries series, Random random) {
        int scale = series.scales().get(random.nextInt(series.scales().size()));
        Position elsewhere = Map.of(
                        "osgb",
                        new Position(random.nextDouble(1e4, 1.2e6), random.nextDouble(1e4, 6.9e5)),
                        "gbt13989",
                        new Position(random.nextDouble(5, 55), random.nextDouble(73, 137)),
                        "pl1965",
                        new Position(random.nextDouble(5.65e6, 5.95e6), random.nextDouble(4.4e6, 4.9e6)))
                .get(series.id());
        Supplier<Position> position = () -> elsewhere != null
                ? elsewhere
                : series.id().equals("imw")
                        ? new Position(random.nextDouble(-88, 88), random.nextDouble(-180, 180))
                        : series.lattice(scale).perUnit() > 1
                                ? new Position(random.nextDouble(48, 55), random.nextDouble(12, 25))
                                : new Position(
                                        random.nextDouble(5.4e6, 6.1e6),
                                        1e6 * random.nextInt(5, 9) + random.nextDouble(380e3, 620e3));
        return Stream.generate(position)
                .flatMap(at -> series.sheetAt(at, scale).stream())
                .findFirst()
                .orElseThrow();
    }

    @Property(tries = 3000, seed = "4")
    void labelsComeBackAndSheetsTileWithoutGaps(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ids = List.of(
                "imw",
                "imw",
                "imw",
                "pl1992",
                "pl2000",
                "pl1952",
                "tk25",
                "kdr100",
                "austria75",
                "wig",
                "verst",
                "osgb",
                "dtk10",
                "gbt13989",
                "pl1965",
                "custom");
        SheetSeries series = series(ids.get(random.nextInt(ids.size())));
        Sheet sheet = anySheet(series, random);

        assertThat(series.parse(sheet.name(), Job.unwatched())).isEqualTo(sheet);
        assertThat(series.sheetAt(new Position(sheet.south(), sheet.west()), sheet.scale()))
                .hasValue(sheet);
        assertThat(series.sheetAt(
                        new Position(Math.nextDown(sheet.north()), Math.nextDown(sheet.east())), sheet.scale()))
                .hasValue(sheet);
        assertThat(series.sheetAt(new Position(sheet.south(), sheet.east()), sheet.scale()).stream())
                .allMatch(next -> next.west() == (sheet.east() == 180 ? -180 : sheet.east()));
        assertThat(series.sheetAt(new Position(sheet.north(), sheet.west()), sheet.scale()).stream())
                .allMatch(next -> next.south() == sheet.north());
        assertThat(RelatedSheets.neighbours(series, sheet))
                .allMatch(next -> RelatedSheets.neighbours(series, next).contains(sheet));
    }
}
