package org.osnowa.benchmark;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Home;
import org.osnowa.desktop.WindowBenchmark;
import org.osnowa.testing.EarthSurvey;
import org.osnowa.testing.Programs;
import org.osnowa.testing.SyntheticScan;

/** What {@code ./benchmark} runs: whole processes of the launcher, on synthetic networks. */
public final class Benchmark {
    private static final List<String> USUAL_PARTS = List.of(
            "small", "shapes", "growth", "large", "gnss", "monitoring", "field", "rasters", "kernels", "window");
    private static final int LARGE_SIDE = 316;
    private static final Path WORK = Home.folder("target").resolve("benchmark/work");
    private static final String RESULT = WORK.resolve("result.gpkg").toString();
    private static final String LAUNCHER = Home.folder("osnowa").toString();

    /** The launcher of the last release, which the script builds. */
    private static final String RELEASED =
            Path.of(System.getProperty("osnowa.released"), "osnowa").toString();

    private Benchmark() {}

    public static void main(String[] parts) throws Exception {
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        for (String part : parts.length == 0 ? USUAL_PARTS : List.of(parts)) {
            System.out.println("\n" + part);
            switch (part) {
                case "small" -> small();
                case "shapes" -> shapes();
                case "growth" -> {
                    for (int side : new int[] {32, 100, 178}) {
                        adjust(side * side + " points", grid(side));
                    }
                }
                case "large" -> large();
                case "gnss" -> gnss();
                case "monitoring" -> monitoring();
                case "field" -> field();
                case "rasters" -> rasters();
                case "million" -> million();
                case "kernels" -> org.openjdk.jmh.Main.main(new String[] {"KernelsBenchmark"});
                case "window" -> window();
                default -> throw new IllegalArgumentException(part + " is none of " + USUAL_PARTS + " and million");
            }
        }
        System.exit(0);
    }

    private static void small() throws IOException, InterruptedException {
        Path hundred = grid(10);
        adjust("100 points, CSV", hundred);
        adjust("The same with an EPSG system, sheets and a GeoPackage", hundred, "--crs", "EPSG:2178", "-o", RESULT);
        Path gkf = WORK.resolve("2500.gkf");
        Programs.run(LAUNCHER, "convert", grid(50), "-o", gkf);
        adjust("2500 points, .gkf", gkf);
        if (Programs.exists("gama-local")) {
            System.out.println("| The same by gama-local | "
                    + Timing.of(List.of(
                            "gama-local",
                            gkf.toString(),
                            "--algorithm",
                            "envelope",
                            "--cov-band",
                            "0",
                            "--xml",
                            WORK.resolve("gama.xml").toString()))
                    + " |");
        }
    }

    private static void shapes() throws IOException, InterruptedException {
        adjust("A corridor of 3 × 10000 points", Networks.grid(3, 10_000).write(WORK.resolve("corridor"), true, 0));
        adjust("75 clusters of 400 points", Networks.clusters(75, 20).write(WORK.resolve("clusters"), true, 0));
        adjust("One station with 10000 targets", Networks.star(10_000).write(WORK.resolve("star"), false, 0));
    }

    private static void large() throws IOException, InterruptedException {
        Path usual = grid(LARGE_SIDE);
        Networks network = Networks.grid(LARGE_SIDE, LARGE_SIDE);
        adjust("99856 points", usual);
        adjust("Without rough coordinates", network.write(WORK.resolve("bare"), false, 0));
        adjust("As a free network", usual, "--datum", "free");
        adjust("On the ellipsoid", usual, "--crs", "EPSG:2178", "--surface", "ellipsoid");
        adjust("Snooping 100 blunders", network.write(WORK.resolve("spoiled"), true, 100), "--blunders", "snoop");
        adjust("With an EPSG system", usual, "--crs", "EPSG:2178");
        adjust("The same with a GeoPackage", usual, "--crs", "EPSG:2178", "-o", RESULT);
    }

    /** Without the release, which needs 19 GB for it. */
    private static void million() throws IOException, InterruptedException {
        System.out.println("| 1000000 points | " + Timing.of(adjusting(LAUNCHER, grid(1000))) + " |");
    }

    private static void gnss() throws IOException, InterruptedException {
        Path network = EarthSurvey.national(55).write(WORK.resolve("national"));
        String geoid = Files.writeString(WORK.resolve("geoid.txt"), EarthSurvey.geoid())
                .toString();
        System.out.println("| 3025 points, 10000 baselines | "
                + Timing.of(
                        adjusting(LAUNCHER, network, "--crs", "EPSG:2180", "--surface", "ellipsoid", "--geoid", geoid))
                + " |");
    }

    private static void monitoring() throws IOException, InterruptedException {
        Path first = grid(100);
        Path later = Networks.grid(100, 100).write(WORK.resolve("later"), true, 0, new Random(4));
        String reference = IntStream.range(0, 50).mapToObj(k -> "P" + k * 203).collect(Collectors.joining(","));
        String json = WORK.resolve("out.json").toString();
        adjust("One epoch of 10000 points", first);
        System.out.println("| Two compared, with 50 reference points | "
                + Timing.of(List.of(
                        LAUNCHER,
                        "compare",
                        first.toString(),
                        later.toString(),
                        "--reference",
                        reference,
                        "--json",
                        json))
                + " |");
        String points = Networks.grid(10, 20)
                .write(WORK.resolve("site"), true, 0)
                .resolve("points.csv")
                .toString();
        System.out.println("| A plan for 200 points from 3000 candidates | "
                + Timing.of(List.of(LAUNCHER, "design", points, "--sights", "505", "--tolerance", "5")) + " |");
    }

    /** The whole file is read even where only its stations are written. */
    private static void field() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        Path file = WORK.resolve("sights.gsi");
        Random random = new Random(1);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            for (int k = 0; k < 100_000; k++) {
                if (k % 100 == 0) {
                    out.printf(
                            Locale.ROOT,
                            "*110001+%016d 84..10+%016d 85..10+%016d" + " 88..10+%016d%n",
                            1_000_000 + k,
                            1000L * k,
                            0,
                            1500);
                }
                out.printf(
                        Locale.ROOT,
                        "*110002+%016d 21.322+%016d 22.322+%016d 31..00+%016d 87..10+%016d%n",
                        k + 1,
                        random.nextInt(40_000_000),
                        random.nextInt(9_000_000, 11_000_000),
                        random.nextInt(5000, 300_000),
                        1300);
            }
        }
        String stations = WORK.resolve("stations.csv").toString();
        System.out.println("| Reading 100000 sights of" + " GSI-16 | "
                + Timing.of(List.of(LAUNCHER, "convert", file.toString(), "--layers", "points", "-o", stations))
                + " |");
    }

    /** The second needs GDAL, to make its picture. */
    private static void rasters() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        Path scan = SyntheticScan.of(345.96, 348.50, 370.87, 554, 1).write(WORK.resolve("m47-022.jpg"));
        Path placed = WORK.resolve("placed.tif");
        System.out.println("| Georeferencing a JPEG of 100 megapixels | "
                + Timing.of(List.of(LAUNCHER, "georeference", scan.toString(), "-o", placed.toString())) + " |");
        Path large = WORK.resolve("large.tif");
        Programs.run("gdal_translate", "-outsize", 24_000, 24_000, placed, large);
        System.out.println("| Drawing a GeoTIFF of 2.3 GB without overviews, in 1 GB of heap | "
                + Timing.of(List.of(
                        "env",
                        "OSNOWA_JAVA_OPTIONS=-Xmx1g",
                        LAUNCHER,
                        "render",
                        large.toString(),
                        "-o",
                        WORK.resolve("large.png").toString()))
                + " |");
        Files.delete(large);
    }

    private static void window() throws Exception {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println("There is no display; try xvfb-run ./benchmark window");
            return;
        }
        WindowStart.report(
                List.of(LAUNCHER, Home.folder("data").resolve("kamela").toString()));
        String released = Programs.run(Path.of(RELEASED).resolveSibling("benchmark"), "window");
        WindowBenchmark.run(
                WORK,
                Pattern.compile("median (\\d+) ms")
                        .matcher(released)
                        .results()
                        .map(match -> Double.valueOf(match.group(1)))
                        .iterator());
    }

    private static Path grid(int side) throws IOException {
        return Networks.grid(side, side).write(WORK.resolve("grid" + side), true, 0);
    }

    /** Prints the time and the memory, then each as a ratio to the release's. */
    private static void adjust(String work, Path network, String... options) throws IOException, InterruptedException {
        List<Timing> both =
                Timing.inTurn(List.of(adjusting(LAUNCHER, network, options), adjusting(RELEASED, network, options)));
        System.out.println("| " + work + " | " + both.get(0).against(both.get(1)) + " |");
    }

    private static List<String> adjusting(String launcher, Path network, String... options) {
        return Stream.concat(
                        Stream.of(
                                launcher,
                                "adjust",
                                network.toString(),
                                "--json",
                                WORK.resolve("out.json").toString()),
                        Stream.of(options))
                .toList();
    }
}
