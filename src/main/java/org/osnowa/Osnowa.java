package org.osnowa;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.osnowa.cli.Cli;
import org.osnowa.cli.WindowOpener;
import org.osnowa.core.Plugins;
import org.osnowa.desktop.MainWindow;
import org.osnowa.tool.Tool;

/** The program's entry point, which joins its two shells. */
public final class Osnowa {

    private Osnowa() {}

    public static void main(String[] arguments) {
        setUpLibraries();
        // Tools draw off screen, and must not fail over a display that has gone.
        List<String> words = List.of(arguments);
        if (!words.isEmpty()
                && !Cli.namesOnlyFiles(words)
                && !words.contains("demo")
                && Stream.concat(Plugins.builtIn(Tool.class), Stream.of(words).flatMap(any -> Tool.all().stream()))
                        .anyMatch(tool -> words.contains(tool.name().split(" ", 2)[0]))) {
            System.setProperty("java.awt.headless", "true");
        }
        AtomicBoolean windowOpen = new AtomicBoolean();
        WindowOpener window = (files, languageGiven) -> {
            windowOpen.set(MainWindow.open(files, languageGiven));
            return windowOpen.get();
        };
        int status = new Cli(utf8(FileDescriptor.out), utf8(FileDescriptor.err), window, isOnTerminal()).run(arguments);
        if (!windowOpen.get()) {
            System.exit(status);
        }
    }

    static void setUpLibraries() {
        // GeoTools and its database log their housekeeping; what users must know arrives as warnings.
        System.setProperty("java.util.logging.config.file", "");
        // Options arrive as text, so picocli need not load the classes of its other converters.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test, and 25 is back to this one
    private static boolean isOnTerminal() {
        return System.console() != null;
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, UTF_8);
    }
}
