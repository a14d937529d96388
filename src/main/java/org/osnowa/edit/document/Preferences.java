package org.osnowa.edit.document;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Home;
import org.osnowa.core.Language;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.Viewport;

/** What the window remembers between runs, in the user's folder. Failing to keep it never stops the work. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path folder;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        this.folder = folder;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException noneOrDamaged) {
            values.clear();
        }
    }

    public static Preferences ofUser() {
        return new Preferences(Home.ofUser());
    }

    public Path recoveryFolder() {
        return folder.resolve("recovery");
    }

    public Path logFile() {
        return folder.resolve("osnowa.log");
    }

    public boolean isOn(String name, boolean usual) {
        return Boolean.parseBoolean(values.getProperty(name, Boolean.toString(usual)));
    }

    public void turn(String name, boolean on) {
        values.setProperty(name, Boolean.toString(on));
        store();
    }

    /** Empty where nothing of that name is kept. */
    public String text(String name) {
        return values.getProperty(name, "");
    }

    public void remember(String name, String text) {
        values.setProperty(name, text);
        store();
    }

    /** None where nothing of that name is kept, or it is damaged. */
    public List<Double> numbers(String name) {
        List<OptionalDouble> parsed = Stream.of(values.getProperty(name, "").split(" ", -1))
                .map(Decimals::parse)
                .toList();
        return parsed.stream().allMatch(OptionalDouble::isPresent)
                ? parsed.stream().map(OptionalDouble::getAsDouble).toList()
                : List.of();
    }

    public void remember(String name, List<Double> numbers) {
        remember(name, numbers.stream().map(Decimals::shortest).collect(joining(" ")));
    }

    /** Where the map stood when these files were last open; empty where it showed everything. */
    public Optional<Viewport> viewOf(List<Path> files) {
        return Optional.of(numbers(viewName(files)))
                .filter(view -> view.size() == 3)
                .map(view -> new Viewport(new Position(view.get(0), view.get(1)), view.get(2), 1, 1));
    }

    /** Only the recent files' views are kept. */
    public void rememberView(List<Path> files, Optional<Viewport> view) {
        List<String> wanted = recent().stream().map(Preferences::viewName).toList();
        values.stringPropertyNames().stream()
                .filter(name -> name.startsWith("view.") && !wanted.contains(name))
                .forEach(values::remove);
        remember(
                viewName(files),
                view.map(at -> List.of(at.centre().north(), at.centre().east(), at.unitsPerPixel()))
                        .orElse(List.of()));
    }

    private static String viewName(List<Path> files) {
        return "view."
                + files.stream()
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .collect(joining("\n"));
    }

    /** The one that was chosen; else the system's, if Osnowa speaks it; else English. */
    public Language language() {
        return Language.of(values.getProperty("language", Locale.getDefault().getLanguage()))
                .orElse(Language.ENGLISH);
    }

    public void remember(Language language) {
        values.setProperty("language", language.code());
        store();
    }

    /** Newest first; each is the files that were opened together. */
    public List<List<Path>> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(k -> values.getProperty("recent." + k, ""))
                .filter(text -> !text.isEmpty())
                .map(text -> text.lines().flatMap(Preferences::path).toList())
                .filter(files -> !files.isEmpty() && files.stream().allMatch(Files::exists))
                .toList();
    }

    public void remember(List<Path> files) {
        List<List<Path>> all = Stream.concat(
                        Stream.of(files.stream()
                                .map(file -> file.toAbsolutePath().normalize())
                                .toList()),
                        recent().stream())
                .distinct()
                .toList();
        IntStream.range(0, MOST_RECENT)
                .forEach(k -> values.setProperty(
                        "recent." + k,
                        k < all.size() ? all.get(k).stream().map(Path::toString).collect(joining("\n")) : ""));
        store();
    }

    private static Stream<Path> path(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException ofAnotherSystem) {
            return Stream.of();
        }
    }

    private Path file() {
        return folder.resolve("preferences.properties");
    }

    private void store() {
        try (PendingFiles files = new PendingFiles()) {
            files.write(file(), temporary -> {
                try (Writer out = Files.newBufferedWriter(temporary)) {
                    values.store(out, null);
                }
            });
            files.commit();
        } catch (DataException readOnly) {
            // They still hold for this run.
        }
    }
}
