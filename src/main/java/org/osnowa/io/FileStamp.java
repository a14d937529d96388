package org.osnowa.io;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.osnowa.io.file.FileNames;

/** What a file was like at one moment, to tell whether another program has changed it since. */
public record FileStamp(Path file, String state) {
    public static FileStamp of(Path file) {
        Stream<Path> parts = Stream.concat(
                        Stream.of(file),
                        Formats.all().stream()
                                .filter(format -> format.extensions().contains(FileNames.extension(file)))
                                .flatMap(format -> format.parts(file).stream()))
                .distinct();
        return new FileStamp(
                file,
                parts.map(Path::toFile)
                        .filter(part -> part.length() > 0)
                        .map(part -> part.length() + "@" + part.lastModified())
                        .collect(joining(" ")));
    }

    public boolean isStale() {
        return !of(file).equals(this);
    }
}
