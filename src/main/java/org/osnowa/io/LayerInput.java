package org.osnowa.io;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.file.Commit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.ReadableParts;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;

/** Finds the layers in the files and folders that the user names. Every tool reads through here. */
public final class LayerInput {

    private LayerInput() {}

    /** A null charset is found from each file. */
    public static List<InputLayer> open(List<Path> arguments, @Nullable Charset charset, Job job) {
        return open(arguments, charset, false, job);
    }

    /** The same, where a field file's damaged lines may be left out. */
    public static List<InputLayer> open(
            List<Path> arguments, @Nullable Charset charset, boolean skipsDamaged, Job job) {
        List<InputLayer> layers = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        BiConsumer<Path, Path> add = (file, argument) -> {
            Path main = mainPart(file);
            if (seen.add(main.toAbsolutePath().normalize())) {
                job.stage(tr("Reading {0}", main.getFileName()));
                layers.addAll(layersOf(main, argument, charset, skipsDamaged, job));
            }
        };
        List<InputFolder> folders = new ArrayList<>();
        for (Path argument : arguments) {
            Commit.finishInterrupted(
                    Files.isDirectory(argument)
                            ? argument
                            : argument.toAbsolutePath().getParent());
            if (!Files.exists(argument)) {
                throw FileProblem.reading(argument, new NoSuchFileException(argument.toString()));
            }
            if (Files.isDirectory(argument)) {
                InputFolder folder = new InputFolder(argument, job);
                folders.add(folder);
                folder.tables().forEach(file -> add.accept(file, argument));
            } else {
                add.accept(argument, argument);
            }
        }
        // Field files are read only where no table holds observations, since that may have been made from them.
        boolean observed = layers.stream()
                .anyMatch(layer -> ColumnNames.meanAny(layer.schema().columnNames(), NetworkColumn.TARGET)
                        && ColumnNames.meanAny(layer.schema().columnNames(), NetworkColumn.STATION));
        for (InputFolder folder : folders) {
            if (!observed) {
                folder.fieldFiles().forEach(file -> add.accept(file, file));
            }
            folder.accountForRest(
                    file -> seen.contains(mainPart(file).toAbsolutePath().normalize()), job);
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

    private static List<InputLayer> layersOf(
            Path file, Path argument, @Nullable Charset charset, boolean skipsDamaged, Job job) {
        FileFormat format = Formats.reading(file);
        noteInput(file, job);
        LayerSource source = format instanceof FieldFormat field
                ? field.open(file, charset, skipsDamaged, job)
                : format.open(file, charset, job);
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
}
