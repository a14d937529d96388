package org.osnowa.tool.builtin;

import java.nio.file.Path;
import org.osnowa.core.Home;
import org.osnowa.core.Words;

/** The networks in {@code data/}. */
public enum Sample {
    KAMELA("Kamela's trilateration, 1952"),
    TOWN("Town network with a blunder (synthetic)");

    private final String title;

    Sample(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** From the working folder where it lies below that, which keeps messages short. */
    public Path folder() {
        Path folder = Home.folder("data").resolve(Words.keyword(this)).toAbsolutePath();
        Path working = Path.of("").toAbsolutePath();
        return folder.startsWith(working) && !folder.equals(working) ? working.relativize(folder) : folder;
    }
}
