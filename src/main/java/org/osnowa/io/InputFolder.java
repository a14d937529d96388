package org.osnowa.io;

import static org.osnowa.core.Message.message;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.geopackage.GeoPackageFormat;

/** The files of a folder that is named as an input: which are read, and what is said of the others. */
public final class InputFolder {

    private final Path folder;
    private final List<Path> files;
    private final List<Path> fieldFiles;

    /** Throws {@link DataException} where it holds nothing to read. */
    InputFolder(Path folder, Job job) {

        this.folder = folder;
        files = filesIn(folder);
        fieldFiles = files.stream().filter(InputFolder::isFieldFile).toList();
        boolean empty = tables().isEmpty() && fieldFiles.isEmpty();
        List<Path> projects = projectsIn(folder, empty ? ProjectSettings.TABLE : ProjectSettings.MAP_TABLE);
        if (empty) {
            throw new DataException(
                    projects.isEmpty()
                            ? message(
                                    "{0} holds no file of these: {1}",
                                    folder,
                                    Formats.described(format -> format instanceof FieldFormat
                                            ? format.extensions()
                                            : format.extensionsInFolders()))
                            : message(
                                    "{0} holds no tables, but the {1|project|projects} {1}. Name that file.",
                                    folder, projects));
        }
        if (!projects.isEmpty()) {
            job.warn(message(
                    "The tables of {0} are read, and not the edits that were saved in {1}. For those, name that file.",
                    folder, projects));
        }
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> Files.isRegularFile(file)
                            && !FileNames.stem(file).startsWith(".")
                            && !FileNames.stem(file).startsWith("~$"))
                    .sorted()
                    .toList();
        } catch (IOException problem) {
            throw FileProblem.reading(folder, problem);
        }
    }

    /** Lists those of a folder's files that the job never comes to read. */
    public static void accountForUnread(Path folder, Message what, Job job) {
        filesIn(folder)
                .forEach(file -> job.account()
                        .addUnless(new Account.Unused(file.toString(), what, 1, List.of()), () -> job.hasInput(file)));
    }

    private static boolean isFieldFile(Path file) {
        return Formats.all().stream()
                .anyMatch(format -> format instanceof FieldFormat
                        && format.extensions().contains(FileNames.extension(file))
                        && format.recognises(file));
    }

    /** Those of the formats that a folder stands for. */
    List<Path> tables() {
        List<String> read = Formats.extensions(FileFormat::extensionsInFolders);
        return files.stream()
                .filter(file -> read.contains(FileNames.extension(file)))
                .toList();
    }

    List<Path> fieldFiles() {
        return fieldFiles;
    }

    /** Lists the files that are neither read nor side files of those, unless the job comes to read them after all. */
    void accountForRest(Predicate<Path> read, Job job) {
        List<Path> passedOver = fieldFiles.stream().filter(read.negate()).toList();
        if (!passedOver.isEmpty()) {
            job.warn(message(
                    "The field {0|file|files} {0} {0|is|are} not read, since a table holds observations"
                            + " that may have been made from {0|it|them}. To read {0|it|them} too, name {0|it|them}.",
                    passedOver));
        }
        accountForUnread(folder, message("the whole file, which is read only if it is named"), job);
    }

    /** The project files in a folder, the newest first. */
    public static List<Path> projectsIn(Path folder) {
        return projectsIn(folder, ProjectSettings.TABLE);
    }

    private static List<Path> projectsIn(Path folder, String table) {
        return Stream.ofNullable(folder.toFile()
                        .listFiles(
                                (in, name) -> FileNames.extension(Path.of(name)).equals(GeoPackageFormat.EXTENSION)))
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(file -> hasTable(file, table))
                .toList();
    }

    private static boolean hasTable(Path file, String table) {
        try {
            return new GeoPackageDataStore(file, Job.unwatched()).layerNames().contains(table);
        } catch (DataException notAskedFor) {
            return false;
        }
    }
}
