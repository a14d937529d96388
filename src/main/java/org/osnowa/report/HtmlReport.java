package org.osnowa.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import com.samskivert.mustache.Mustache;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.Home;
import org.osnowa.core.Job;
import org.osnowa.core.Language;
import org.osnowa.fieldwork.Setup;
import org.osnowa.geodesy.Unit;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapImage;
import org.osnowa.network.Network;

/** One self-contained HTML file about an adjustment, or a comparison of several. The template escapes all text. */
public final class HtmlReport {
    private static final int MAP_WIDTH = 1100;
    private static final int MAP_HEIGHT = 760;

    /**
     * What the report tells beside the adjustment: its subject, the settings as label and value, and what puts the
     * forms' words in place of options.
     */
    public record Context(
            String subject,
            Network read,
            Unit angles,
            List<List<String>> settings,
            List<String> warnings,
            UnaryOperator<String> plain) {}

    /** The template's model. Its pictures are PNG in Base64. */
    public record Page(
            String title,
            String headline,
            boolean clean,
            List<Sentence> verdict,
            List<String> warnings,
            List<String> checks,
            List<String> unused,
            @Nullable String map,
            List<String> plots,
            List<Section> sections) {
        public String language() {
            return Language.current().code();
        }

        public boolean hasPlots() {
            return !plots.isEmpty();
        }

        public String made() {
            return "Osnowa " + Home.version() + ", " + LocalDate.now(ZoneId.systemDefault());
        }

        /** Translates the template's own words. */
        public Mustache.Lambda translated() {
            return (words, out) -> out.write(tr(words.execute()));
        }
    }

    public record Sentence(String text, boolean item) {}

    public record Section(ReportTable table, @Nullable Histogram histogram) {}

    private HtmlReport() {}

    public static void write(
            Adjustment adjustment, ResultLayers layers, MapScene scene, Context context, Path file, Job job)
            throws IOException {
        job.stage(tr("Writing the report"));
        ReportTables tables = new ReportTables(adjustment, layers, context.angles);
        double[] w = adjustment.observations().stream()
                .filter(observation -> observation.flag() != AdjustedObservation.Flag.REJECTED)
                .map(AdjustedObservation::residual)
                .filter(Objects::nonNull)
                .flatMapToDouble(residual -> residual.w().stream())
                .toArray();
        List<Section> sections = new ArrayList<>();
        Consumer<ReportTable> add = table -> sections.add(new Section(table, null));
        Stream.concat(Stream.of(tables.standard(), tables.coordinates(), tables.ellipses()), tables.derived().stream())
                .forEach(add);
        sections.add(new Section(tables.residuals(), Histogram.of(w).orElse(null)));
        add.accept(tables.baselines(context.read.units()));
        FieldTables read = new FieldTables(context.read, context.angles);
        Stream.of(read.setups(Setup::hasRepeats), read.faces()).forEach(add);
        FieldTables reduced = tables.closures(context.read);
        Stream.of(reduced.baselines(), reduced.levelling(), reduced.traverses()).forEach(add);
        tables.tests().forEach(add);
        add.accept(FitTables.pairs(tr("Settings"), context.settings));
        sections.removeIf(section -> section.table.lines().isEmpty());

        Compliance compliance = layers.compliance();
        Page page = new Page(
                tr("Adjustment of {0}", context.subject),
                compliance == null ? Verdict.headline(adjustment) : Verdict.headline(compliance),
                compliance == null ? Verdict.isClean(adjustment) : compliance.isMet(),
                tables.summary(context.read).stream()
                        .skip(compliance == null ? 0 : 1)
                        .map(line -> new Sentence(context.plain.apply(line.strip()), line.startsWith(" ")))
                        .toList(),
                context.warnings.stream().map(context.plain).toList(),
                AccountTables.verdicts(job.account()),
                AccountTables.lines(job.account()),
                picture(scene, job),
                List.of(),
                sections);
        write(page, file);
    }

    static @Nullable String picture(MapScene scene, Job job) throws IOException {
        return scene.focus().isNull()
                ? null
                : Base64.getEncoder()
                        .encodeToString(
                                MapImage.png(scene, Viewport.showing(scene.focus(), MAP_WIDTH, MAP_HEIGHT), job));
    }

    static String picture(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static void write(Page page, Path file) throws IOException {
        try (Reader template = new InputStreamReader(
                        requireNonNull(HtmlReport.class.getResourceAsStream("report.html")), UTF_8);
                Writer out = Files.newBufferedWriter(file)) {
            Mustache.compiler().emptyStringIsFalse(true).compile(template).execute(page, out);
        }
    }
}
