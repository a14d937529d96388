package org.osnowa.io.zip;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.Formats;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.ZipArchive;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.Row;

/** The layers in a zip file, read from a temporary copy but named after the archive in every message. */
public final class ZipFormat implements FileFormat {
    @Override
    public String name() {
        return "Zip";
    }

    @Override
    public List<String> extensions() {
        return List.of("zip");
    }

    @Override
    public boolean holdsSeveral() {
        return true;
    }

    /** What a folder would give, and the files that hold several layers, other than more zips. */
    private static List<String> within(FileFormat format) {
        return format.holdsSeveral() && !(format instanceof ZipFormat)
                ? format.extensions()
                : format.extensionsInFolders();
    }

    @Override
    public LayerSource open(Path zip, @Nullable Charset charset, Job job) {
        try {
            Path folder = Files.createTempDirectory("osnowa-zip");
            try {
                ZipArchive.unpack(zip, folder);
                return LayerSource.of(read(zip, folder, charset, job));
            } finally {
                try (Stream<Path> left = Files.walk(folder)) {
                    left.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException problem) {
            throw FileProblem.reading(zip, problem);
        }
    }

    private static List<Layer> read(Path zip, Path folder, @Nullable Charset charset, Job job) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> Files.isRegularFile(file)
                            && Formats.extensions(ZipFormat::within).contains(FileNames.extension(file)))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new IOException(tr("it holds no file of these: {0}", Formats.described(ZipFormat::within)));
        }
        UnaryOperator<String> renamed = text -> text.replace(folder.toString(), zip.toString());
        Job part = job.quiet();
        try (Stream<Path> all = Files.walk(folder)) {
            all.filter(Files::isRegularFile)
                    .sorted()
                    .forEach(file -> part.account()
                            .addUnless(
                                    new Account.Unused(file.toString(), message("the whole file"), 1, List.of()),
                                    () -> part.hasInput(file)));
        }
        try {
            return NetworkTables.readable(LayerInput.open(files, charset, part), part).stream()
                    .map(InputLayer::layer)
                    .map(layer -> placed(layer, renamed))
                    .toList();
        } catch (DataException problem) {
            throw new DataException(problem.message().renaming(renamed), problem);
        } finally {
            part.messages().forEach(warning -> job.warn(warning.renaming(renamed)));
            job.account().addAll(part.account(), renamed);
        }
    }

    private static Layer placed(Layer layer, UnaryOperator<String> renamed) {
        String table = layer.rows().isEmpty()
                ? ""
                : renamed.apply(layer.rows().get(0).place().table());
        return new Layer(
                layer.schema(),
                layer.rows().stream()
                        .map(row -> new Row(
                                new Place(
                                        table,
                                        row.place().counted(),
                                        row.place().number()),
                                row.geometry(),
                                row.values()))
                        .toList());
    }
}
