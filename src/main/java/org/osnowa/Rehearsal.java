package org.osnowa;

import java.nio.file.Path;
import org.osnowa.cli.Cli;
import org.osnowa.core.Home;

/** The usual small jobs, which a launcher runs once so that Java can archive the classes that they need. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes a folder for the files that it writes. */
    public static void main(String[] arguments) {
        Osnowa.setUpLibraries();
        System.setProperty("java.awt.headless", "true");
        Path data = Home.folder("data");
        String town = data.resolve("town").toString();
        String out = Path.of(arguments[0], "out").toString();
        run("adjust", town, "-o", out + ".gpkg", "--json", out + ".json", "--report", out + ".html");
        run("convert", town, "-o", out + ".gkf");
        run("adjust", out + ".gkf");
        run(
                "adjust",
                data.resolve("traverse/traverse.gsi").toString(),
                data.resolve("traverse/control.csv").toString());
        run("--version");
        System.exit(0);
    }

    private static void run(String... command) {
        new Cli(System.out, System.err, (files, languageGiven) -> false, false).run(command);
    }
}
