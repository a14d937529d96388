package org.osnowa.map.style;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.Fill;
import org.geotools.api.style.Font;
import org.geotools.api.style.Graphic;
import org.geotools.api.style.Halo;
import org.geotools.api.style.Mark;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Style;
import org.geotools.api.style.StyleFactory;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.styling.StyleFactoryImpl;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.xml.SafeXml;
import org.w3c.dom.Element;

/** Reads SLD 1.0 into a GeoTools style. What the renderer would not draw is reported, not dropped in silence. */
public final class SldReader {
    private static final int LARGEST_BYTES = 16 << 20;
    private static final StyleFactory STYLES = new StyleFactoryImpl();
    private static final Set<String> SUPPORTED = Set.of(
            "StyledLayerDescriptor",
            "NamedLayer",
            "UserStyle",
            "Name",
            "Title",
            "Abstract",
            "IsDefault",
            "FeatureTypeStyle",
            "Rule",
            "ElseFilter",
            "MinScaleDenominator",
            "MaxScaleDenominator",
            "PointSymbolizer",
            "LineSymbolizer",
            "PolygonSymbolizer",
            "TextSymbolizer",
            "Graphic",
            "Mark",
            "WellKnownName",
            "Size",
            "Fill",
            "Stroke",
            "Font",
            "Halo",
            "Radius");
    private static final Set<String> EXPRESSIONS =
            Set.of("Filter", "Label", "CssParameter", "SvgParameter", "Size", "Radius");

    private final Set<String> unsupported = new TreeSet<>();

    private SldReader() {}

    /** The text of a file, which must hold a style. */
    public static String text(Path file, Job job) {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw new IOException(tr("it is larger than the {0} MB that a style may have", LARGEST_BYTES >> 20));
            }
            byte[] bytes = Files.readAllBytes(file);
            String text = new String(bytes, TextEncoding.of(bytes, file, Job.unwatched())).replace("\ufeff", "");
            read(text, file.toString(), job);
            return text;
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    public static Style read(String sld, String source, Job job) {
        Element root = SafeXml.parse(sld, source);
        Element userStyle = SafeXml.children(root).stream()
                .flatMap(layer -> SafeXml.children(layer, "UserStyle"))
                .findFirst()
                .orElseThrow(() -> new DataException(message("{0} is not an SLD style: it has no UserStyle", source)));
        SldReader reader = new SldReader();
        reader.noteUnsupported(userStyle);
        Style style = STYLES.createStyle();
        SafeXml.children(userStyle, "FeatureTypeStyle")
                .forEach(group -> style.featureTypeStyles()
                        .add(STYLES.createFeatureTypeStyle(SafeXml.children(group, "Rule")
                                .flatMap(rule -> reader.rule(rule).stream())
                                .toArray(Rule[]::new))));
        if (!reader.unsupported.isEmpty()) {
            job.warn(message("{0}: not supported, and left out: {1}.", source, reader.unsupported));
        }
        return style;
    }

    private void noteUnsupported(Element element) {
        if (EXPRESSIONS.contains(element.getLocalName())) {
            return;
        }
        if (SUPPORTED.contains(element.getLocalName())) {
            SafeXml.children(element).forEach(this::noteUnsupported);
        } else {
            unsupported.add(element.getLocalName());
        }
    }

    private Optional<Rule> rule(Element element) {
        Rule rule = STYLES.createRule();
        try {
            SafeXml.child(element, "Title")
                    .ifPresent(title -> rule.getDescription()
                            .setTitle(title.getTextContent().strip()));
            SafeXml.child(element, "Filter").map(SldFilters::filter).ifPresent(rule::setFilter);
            rule.setElseFilter(SafeXml.child(element, "ElseFilter").isPresent());
            SafeXml.child(element, "MinScaleDenominator")
                    .ifPresent(scale -> rule.setMinScaleDenominator(Decimals.require(scale.getTextContent())));
            SafeXml.child(element, "MaxScaleDenominator")
                    .ifPresent(scale -> rule.setMaxScaleDenominator(Decimals.require(scale.getTextContent())));
            SafeXml.children(element).stream()
                    .map(this::symbolizer)
                    .filter(Objects::nonNull)
                    .forEach(rule.symbolizers()::add);
            return Optional.of(rule);
        } catch (IllegalArgumentException unknown) {
            unsupported.add(tr("a rule with {0}", unknown.getMessage()));
            return Optional.empty();
        }
    }

    private @Nullable Symbolizer symbolizer(Element element) {
        return switch (element.getLocalName()) {
            case "PointSymbolizer" ->
                STYLES.createPointSymbolizer(
                        graphic(SafeXml.child(element, "Graphic").orElse(element)), null);
            case "LineSymbolizer" -> STYLES.createLineSymbolizer(stroke(element), null);
            case "PolygonSymbolizer" -> STYLES.createPolygonSymbolizer(stroke(element), fill(element, "#808080"), null);
            case "TextSymbolizer" -> text(element);
            default -> null;
        };
    }

    private Graphic graphic(Element element) {
        Mark mark = STYLES.getDefaultMark();
        SafeXml.child(element, "Mark").ifPresent(given -> {
            String name = SafeXml.child(given, "WellKnownName")
                    .map(shape -> shape.getTextContent().strip())
                    .orElse("square");
            if (!Marks.NAMES.contains(name)) {
                unsupported.add(tr("the mark {0}", name));
            }
            mark.setWellKnownName(SldFilters.FACTORY.literal(name));
            mark.setFill(fill(given, "#808080"));
            mark.setStroke(stroke(given));
        });
        return STYLES.createGraphic(
                null,
                new Mark[] {mark},
                null,
                SldFilters.FACTORY.literal(1),
                value(element, "Size", "6"),
                SldFilters.FACTORY.literal(0));
    }

    private static TextSymbolizer text(Element element) {
        Element given = SafeXml.child(element, "Font").orElse(element);
        Font font = STYLES.createFont(
                parameter(given, "font-family", "SansSerif"),
                parameter(given, "font-style", "normal"),
                parameter(given, "font-weight", "normal"),
                parameter(given, "font-size", "10"));
        Halo halo = SafeXml.child(element, "Halo")
                .map(around -> STYLES.createHalo(fillOr(around, "#ffffff"), value(around, "Radius", "1")))
                .orElse(null);
        return STYLES.createTextSymbolizer(
                fillOr(element, "#000000"), new Font[] {font}, halo, value(element, "Label", ""), null, null);
    }

    private static Fill fillOr(Element parent, String colour) {
        return requireNonNullElse(fill(parent, colour), STYLES.createFill(SldFilters.FACTORY.literal(colour)));
    }

    private static @Nullable Fill fill(Element parent, String colour) {
        return SafeXml.child(parent, "Fill")
                .map(fill -> STYLES.createFill(parameter(fill, "fill", colour), parameter(fill, "fill-opacity", "1")))
                .orElse(null);
    }

    private static @Nullable Stroke stroke(Element parent) {
        return SafeXml.child(parent, "Stroke")
                .map(given -> {
                    Stroke stroke = STYLES.createStroke(
                            parameter(given, "stroke", "#000000"),
                            parameter(given, "stroke-width", "1"),
                            parameter(given, "stroke-opacity", "1"));
                    String dashes = parameter(given, "stroke-dasharray", "").toString();
                    if (!dashes.isEmpty()) {
                        stroke.setDashArray(Arrays.stream(dashes.split("\\s+", -1))
                                .<Expression>map(
                                        dash -> SldFilters.FACTORY.literal(Math.max(0.1, Decimals.require(dash))))
                                .toList());
                    }
                    return stroke;
                })
                .orElse(null);
    }

    private static Expression value(Element parent, String child, String usual) {
        return SafeXml.child(parent, child).map(SldFilters::expression).orElse(SldFilters.FACTORY.literal(usual));
    }

    private static Expression parameter(Element parent, String name, String usual) {
        return SafeXml.children(parent).stream()
                .filter(child -> child.getAttribute("name").equals(name))
                .findFirst()
                .map(SldFilters::expression)
                .orElse(SldFilters.FACTORY.literal(usual));
    }
}
