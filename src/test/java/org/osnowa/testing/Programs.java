package org.osnowa.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the outside programs that tests compare with. */
public final class Programs {
    public record Outcome(int status, String output) {}

    private Programs() {}

    public static boolean exists(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }

    /** Its two outputs come as one. */
    public static Process start(Object... words) throws IOException {
        return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
    }

    public static Outcome attempt(Object... words) {
        try {
            Process process = start(words);
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Outcome(process.waitFor(), output);
        } catch (IOException | InterruptedException problem) {
            throw new AssertionError(problem);
        }
    }

    /** The words that start a class in a Java of its own, with the tests' class path. */
    public static Object[] java(List<String> options, String mainClass, Object... arguments) {
        return Stream.of(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "--enable-native-access=ALL-UNNAMED",
                                "-cp",
                                System.getProperty("java.class.path")),
                        options,
                        List.of(mainClass),
                        List.of(arguments))
                .flatMap(List::stream)
                .toArray();
    }

    /** What the program printed; it must succeed. */
    public static String run(Object... words) {
        Outcome outcome = attempt(words);
        assertThat(outcome.status).as(outcome.output).isZero();
        return outcome.output;
    }

    public static void validateGeoPackage(Path file) {
        Needs.gdalPython();
        assertThat(run(
                        "/usr/bin/python3",
                        "-m",
                        "osgeo_utils.samples.validate_gpkg",
                        "--extra",
                        "--warning-as-error",
                        file))
                .isEmpty();
    }
}
