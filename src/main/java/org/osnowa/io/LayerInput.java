package org.osnowa.io;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.Commit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.ReadableParts;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.NetworkTable;

/** Finds the layers in the files and folders that the user names. Every tool reads through here. */
public final class LayerInput {

    private LayerInput() {}

    /** A null charset is found from each file. */
    public static List<InputLayer> open(List<Path> arguments, @Nullable Charset charset, Job job) {
        List<InputLayer> layers = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path argument : arguments) {
            Commit.finishInterrupted(
                    Files.isDirectory(argument)
                            ? argument
                            : argument.toAbsolutePath().getParent());
            if (!Files.exists(argument)) {
                throw FileProblem.reading(argument, new NoSuchFileException(argument.toString()));
            }
            for (Path file : Files.isDirectory(argument) ? filesIn(argument, job) : List.of(argument)) {
                Path main = mainPart(file);
                if (seen.add(main.toAbsolutePath().normalize())) {
                    job.stage(tr("Reading {0}", main.getFileName()));
                    layers.addAll(layersOf(main, argument, charset, job));
                }
            }
        }
        return layers;
    }

    /** The layers of these names, each of which must exist; all of them where no name is given. */
    public static List<InputLayer> named(List<InputLayer> layers, List<String> names) {
        for (String name : names) {
            if (layers.stream().noneMatch(layer -> layer.name().equalsIgnoreCase(name))) {
                throw new DataException(message(
                        "There is no layer '{0}'. The input has {1|layer|layers} {1}.",
                        name, layers.stream().map(InputLayer::name).toList()));
            }
        }
        return layers.stream()
                .filter(layer -> names.isEmpty() || names.stream().anyMatch(layer.name()::equalsIgnoreCase))
                .toList();
    }

    /** Notes a file of any kind as the job's input, with the side files that belong to it. */
    public static void noteInput(Path file, Job job) {
        job.noteInput(file);
        for (FileFormat format : Formats.all()) {
            if (format.extensions().contains(FileNames.extension(file))) {
                format.parts(file).forEach(job::noteInput);
                format.sideExtensions().stream()
                        .map(extension -> FileNames.companion(file, extension))
                        .filter(Files::exists)
                        .forEach(job::noteInput);
            }
        }
        RasterFile.sideFiles(file).forEach(job::noteInput);
    }

    private static List<InputLayer> layersOf(Path file, Path argument, @Nullable Charset charset, Job job) {
        FileFormat format = Formats.reading(file);
        noteInput(file, job);
        LayerSource source = format.open(file, charset, job);
        return ReadableParts.read(
                source.layerNames(),
                name -> new InputLayer(file, argument, format, source.describe(name), () -> source.read(name)),
                name -> name.equals(ProjectSettings.TABLE)
                        || Arrays.stream(NetworkTable.values())
                                .map(NetworkTable::layerName)
                                .anyMatch(name::equalsIgnoreCase),
                job);
    }

    /** People pass, or drop, all the parts of a shapefile at once. */
    private static Path mainPart(Path file) {
        return Formats.all().stream()
                .filter(format -> format.sideExtensions().contains(FileNames.extension(file)))
                .flatMap(format -> format.extensionsInFolders().stream())
                .map(extension -> FileNames.companion(file, extension))
                .filter(Files::exists)
                .findFirst()
                .orElse(file);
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

    private static List<Path> filesIn(Path folder, Job job) {
        List<String> read = Formats.extensions(FileFormat::extensionsInFolders);
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> read.contains(FileNames.extension(file))
                            && !FileNames.stem(file).startsWith(".")
                            && !FileNames.stem(file).startsWith("~$"))
                    .sorted()
                    .toList();
            List<Path> projects =
                    projectsIn(folder, files.isEmpty() ? ProjectSettings.TABLE : ProjectSettings.MAP_TABLE);
            if (!projects.isEmpty() && files.isEmpty()) {
                throw new DataException(message(
                        "{0} holds no tables, but the {1|project|projects} {1}. Name that file.", folder, projects));
            }
            if (!projects.isEmpty()) {
                job.warn(message(
                        "The tables of {0} are read,"
                                + " and not the edits that were saved in {1}. For those, name that file.",
                        folder, projects));
            }
            if (files.isEmpty()) {
                throw new DataException(message(
                        "{0} holds no file of these: {1}", folder, Formats.described(FileFormat::extensionsInFolders)));
            }
            return files;
        } catch (IOException problem) {
            throw FileProblem.reading(folder, problem);
        }
    }
}
