package org.osnowa.layers.base;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/** The base map's files, which {@code src/basemap/make} writes. */
final class Packed {
    private Packed() {}

    static <T> List<T> read(String name, Function<String, T> line) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(requireNonNull(Packed.class.getResourceAsStream(name + ".txt.gz")), 1 << 16),
                StandardCharsets.UTF_8))) {
            return in.lines().map(line).toList();
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
