package org.osnowa.io.field;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;

/** A format of instruments: lines of text that become the two tables of a network. */
public abstract class FieldFormat implements FileFormat {
    /** The column that marks points which were recorded in a foot of unstated kind, and read as international ones. */
    public static final String FROM_FEET = "from_feet";

    private static final int SIGNATURE_WITHIN_BYTES = 1 << 15;

    /** A file with more damaged lines than these is not of the format that it seems to be. */
    private static final int MOST_LEFT_OUT = 20;

    private final String name;
    private final List<String> extensions;
    private final Pattern signature;
    private final Pattern governing;

    /**
     * @param signature a pattern that some line near the start begins with
     * @param governing a pattern found in the lines that later ones depend on, such as a station's
     */
    FieldFormat(String name, String signature, String governing, String... extensions) {
        this.governing = Pattern.compile(governing);
        this.name = name;
        this.extensions = List.of(extensions);
        this.signature = Pattern.compile("(?m)^[\\x02\\xef\\xbb\\xbf\\xfe\\xff]*(?:" + signature + ")");
    }

    /** The lines are those that are not blank. */
    abstract void read(List<FieldLine> lines, FieldJob survey);

    /** Whether its records are its lines. A reader of any other puts its own records on the account. */
    boolean hasLines() {
        return true;
    }

    /** Whether a level may have numbered the points itself. */
    public boolean countsPoints() {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final boolean recognises(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return signature
                    .matcher(new String(bytes.readNBytes(SIGNATURE_WITHIN_BYTES), ISO_8859_1).replace("\0", ""))
                    .find();
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    @Override
    public final LayerSource open(Path file, @Nullable Charset charset, Job job) {
        return open(file, charset, false, job);
    }

    /** A line that cannot be read is left out, with a warning, if that is asked for and no other line depends on it. */
    public final LayerSource open(Path file, @Nullable Charset charset, boolean skipsDamaged, Job job) {
        String text = text(file, charset, job);
        List<String> all = !hasLines()
                ? List.of()
                : text.replaceAll("\\x03\\d*|[\\x02\\x1a\\ufeff]", "").lines().toList();
        Map<Long, Message> leftOut = new TreeMap<>();
        while (true) {
            Job trial = job.part();
            FieldJob survey = new FieldJob(file, text.hashCode(), trial);
            try {
                read(
                        IntStream.range(0, all.size())
                                .filter(i -> !all.get(i).isBlank() && !leftOut.containsKey(i + 1L))
                                .mapToObj(i ->
                                        survey.record(new Place(file.toString(), later("line"), i + 1L), all.get(i)))
                                .toList(),
                        survey);
            } catch (DataException problem) {
                long line = problem.message().place().number();
                if (line < 1
                        || line > all.size()
                        || governing.matcher(all.get((int) line - 1)).find()
                        || leftOut.size() == MOST_LEFT_OUT
                        || leftOut.containsKey(line)
                        || problem instanceof FieldLine.UnitsUnstated) {
                    throw problem;
                }
                if (!skipsDamaged) {
                    throw new DataException(
                            message("{0}. Mend that line, or leave it out with {--skip-damaged}.", problem.message()),
                            problem);
                }
                leftOut.put(line, problem.message());
                continue;
            }
            List<Layer> layers = survey.layers();
            leftOut.values().forEach(why -> job.warn(message("{0}. That line is left out.", why)));
            if (!leftOut.isEmpty()) {
                job.account().add(file, message("damaged {0|line|lines} {0}", leftOut.keySet()), leftOut.size());
            }
            trial.messages().forEach(job::warn);
            return LayerSource.of(layers);
        }
    }

    private static String text(Path file, @Nullable Charset charset, Job job) {
        try {
            byte[] bytes = Limits.bytesOf(file);
            return new String(bytes, charset != null ? charset : TextEncoding.of(bytes, file, job));
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
