package org.osnowa.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class GaussKrugerTest {
    private static JsonNode calc(String words, Object... more) {
        return Run.json(Stream.concat(Stream.of(("calc " + words).split(" ")), Arrays.stream(more))
                .toArray());
    }

    /** Różycki's examples and tables 3 to 5, to their printed digits. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gauss-kruger --at 21-10-52.2587,51-53-36.9801 | north | 5750929.4280 | 1e-4",
                "gauss-kruger --at 21-10-52.2587,51-53-36.9801 | east | 7512471.2355 | 1e-4",
                "zone --at 6593897.30,5785575.13 --to-zone 7 | east | 7388800.6277 | 1e-4",
                "gauss-kruger --at 6593897.30,5785575.13 | other_north | 5785933.1130 | 1e-4",
                "gauss-kruger --at 7600000,5760000 | scale | 1.000123 | 5e-7",
                "grid-reductions --from 7500000,5760000 --to 7500000,5770000 --crs PL-2000/7 | length | -0.770 | 5e-4",
                "gauss-kruger --at 7600000,5760000 | scale_short | 1.000123 | 5e-7",
                "gauss-kruger --at 7620000,5760000 | area_scale | 1.000353 | 1e-6",
                "gauss-kruger --at 21,52 --scale-factor 0.999935 | scale | 0.999935 | 1e-9",
                "gauss-kruger --at 23,52 --zone-width 6 --ellipsoid krasovsky | convergence | 1.57627 | 1e-5",
                "grid-reductions --from 7600000,5760000 --to 7600000,5770000 | length | 1.23 | 5e-3",
                "grid-reductions --from 7595000,5760000 --to 7605000,5760000 | length_11 | 1.23 | 5e-3",
                "grid-reductions --from 7600000,5760000 --to 7600000,5770000 | forward | -2.532 | 2e-3",
                "grid-reductions --from 7600000,5760000 --to 7600000,5770000 | forward_12 | -2.532 | 2e-3",
                "grid-reductions --backsight 7600000,5767000 --from"
                        + " 7600000,5760000 --to 7600000,5752000 | angle | 3.8 | 0.05",
                "grid-reductions --backsight 7600000,5767000 --from"
                        + " 7600000,5760000 --to 7600000,5752000 | angle_14 | 3.8 | 0.05",
                "project --at 28,56 --crs BOROWA-GORA --to-crs WIG | east | 974250.3741 | 1e-4",
                "project --at 16,49 --crs BOROWA-GORA --to-crs WIG | north | 184160.8994 | 1e-4"
            })
    void agreesWithTheSource(String words, String key, double expected, double tolerance) {
        assertThat(calc(words).get(key).asDouble()).isCloseTo(expected, within(tolerance));
    }

    @Test
    void takesAWholeLayerAndNamesABadRow(@TempDir Path folder) {
        Path good = Run.write(folder, "a.csv", "id,lat,lon\nA,52,18\nB,52,21\n");

        assertThat(calc("gauss-kruger", good).get("rows").findValuesAsText("east"))
                .containsExactly("6500000.0", "7500000.0");
        Run.osnowa("calc", "zone", Run.write(folder, "b.csv", "north,east\n5785575,593897\n"), "--to-zone", 7)
                .refused("b.csv, line 2", "no zone digit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PL-1992 | 19 | 5.3 | +proj=tmerc +lon_0=19 +k=0.9993 +x_0=500000 +y_0=-5300000 +ellps=GRS80",
                "PL-2000/8 | 24 | 2 | +proj=tmerc +lon_0=24 +k=0.999923 +x_0=8500000 +ellps=GRS80",
                "PL-1942/4 | 21 | 3.5 | +proj=tmerc +lon_0=21 +x_0=4500000 +ellps=krass",
                "PL-1942/6 | 18 | 2 | +proj=tmerc +lon_0=18 +x_0=6500000 +ellps=krass",
                "PL-1965/1 | 21 | 3 | +proj=sterea +lat_0=50.625 +lon_0=21d05"
                        + " +k=0.9998 +x_0=4637000 +y_0=5467000 +ellps=krass",
                "PL-1965/4 | 17 | 3 | +proj=sterea +lat_0=51d40'15"
                        + " +lon_0=16d40'20 +k=0.9998 +x_0=3703000 +y_0=5627000 +ellps=krass",
                "PL-1965/5 | 19 | 2 | +proj=tmerc +lon_0=18d57'30 +k=0.999983 +x_0=237000 +y_0=-4700000 +ellps=krass",
                "UTM/33 | 15 | 3.5 | +proj=utm +zone=33 +ellps=WGS84",
                "PL-1952/7 | 21 | 2 | +proj=tmerc +lon_0=21 +x_0=7500000 +ellps=bessel",
                "PL-1947/5 | 15 | 2 | +proj=tmerc +lon_0=15 +k=0.999935 +x_0=5500000 +ellps=bessel",
                "+proj=tmerc +lon_0=21 +ellps=intl | 21 | 4 | +proj=tmerc +lon_0=21 +ellps=intl",
                "WIG | 22 | 7 | +proj=rouss +lat_0=52 +lon_0=22 +k=0.9995 +x_0=600000 +y_0=500000 +ellps=bessel"
            })
    void agreesWithProjWithinAMillimetre(String name, double meridian, double reach, String proj, @TempDir Path folder)
            throws Exception {
        Needs.proj();
        List<Position> points = IntStream.range(0, 81)
                .mapToObj(i -> new Position(48 + i / 9, meridian + reach * (i % 9 - 4) / 4))
                .toList();
        Path input = Run.write(
                folder,
                "points",
                points.stream()
                        .map(point -> point.east() + " " + point.north() + "\n")
                        .collect(joining()));
        Crs crs = Crs.parse(name);

        List<String> lines = Programs.run(
                        Stream.of(Stream.of("proj", "-f", "%.5f"), Stream.of(proj.split(" ")), Stream.of(input))
                                .flatMap(words -> words)
                                .toArray())
                .lines()
                .toList();

        assertThat(lines).zipSatisfy(points, (line, point) -> {
            Position expected =
                    new Position(Double.parseDouble(line.split("\\s+")[1]), Double.parseDouble(line.split("\\s+")[0]));
            assertThat(crs.projection().toGrid(point).distanceTo(expected)).isLessThan(1e-3);
            assertThat(crs.projection().toGeographic(expected).distanceTo(point))
                    .isLessThan(1e-3 / 111_000);
        });
    }
}
