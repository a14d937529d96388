package org.osnowa.core;

import java.io.IOException;
import java.nio.file.Path;

/** The one name of a file that may be reached by several, through links. */
public final class RealPath {
    private RealPath() {}

    /** For a file that does not exist yet, the links among its folders are followed. */
    public static Path of(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notYetThere) {
            Path whole = file.toAbsolutePath().normalize();
            Path folder = whole.getParent();
            return folder == null ? whole : of(folder).resolve(whole.getFileName());
        }
    }
}
