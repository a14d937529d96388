package org.osnowa.io.field;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.osnowa.core.Message.later;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.table.LayerSource;

/** A format of instruments: lines of text that become the two tables of a network. */
public abstract class FieldFormat implements FileFormat {
    /** The column that marks points which were recorded in a foot of unstated kind, and read as international ones. */
    public static final String FROM_FEET = "from_feet";

    private static final int SIGNATURE_WITHIN_BYTES = 1 << 15;

    private final String name;
    private final List<String> extensions;
    private final Pattern signature;

    /** The signature is a pattern that some line near the start begins with. */
    FieldFormat(String name, String signature, String... extensions) {
        this.name = name;
        this.extensions = List.of(extensions);
        this.signature = Pattern.compile("(?m)^[\\x02\\xef\\xbb\\xbf\\xfe\\xff]*(?:" + signature + ")");
    }

    /** The lines are those that are not blank. */
    abstract void read(List<FieldLine> lines, FieldJob survey);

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
        try {
            byte[] bytes = Limits.bytesOf(file);
            String text = new String(bytes, charset != null ? charset : TextEncoding.of(bytes, file, job));
            List<String> all =
                    text.replaceAll("\\x03\\d*|[\\x02\\x1a\\ufeff]", "").lines().toList();
            String source = file.toString();
            FieldJob survey = new FieldJob(file, text.hashCode(), job);
            read(
                    IntStream.range(0, all.size())
                            .filter(i -> !all.get(i).isBlank())
                            .mapToObj(i -> new FieldLine(new Place(source, later("line"), i + 1L), all.get(i)))
                            .toList(),
                    survey);
            return LayerSource.of(survey.layers());
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
