package org.osnowa.map.style;

import static java.util.Objects.requireNonNullElse;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.Fill;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.Mark;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.PolygonSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Style;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.styling.StyleFactoryImpl;
import org.geotools.styling.visitor.DuplicatingStyleVisitor;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;

/**
 * What a user changes about a layer's style without writing one. What is null stays as the style has it.
 *
 * @param width of lines, or the size of marks, in pixels
 * @param label the column to label by; empty for no labels
 */
public record Look(
        @Nullable Color colour,
        @Nullable Double width,
        double opacity,
        @Nullable String label) {
    public static final Look USUAL = new Look(null, null, 1, null);

    /** Rules that read these columns warn of something, and keep their colour and width. */
    private static final List<List<String>> WARNING_RULES = List.of(List.of("flag"), List.of("enabled"));

    public static Look labelledBy(String column) {
        return new Look(null, null, 1, column);
    }

    /** A changed copy. */
    public Style over(Style given, Job job) {
        if (equals(USUAL)) {
            return given;
        }
        Style style = copy(given);
        List<Rule> rules = rules(style).toList();
        for (Rule rule : rules) {
            boolean warns = WARNING_RULES.contains(StyleColumns.ofFilters(List.of(rule)));
            rule.symbolizers().forEach((warns ? new Look(null, null, opacity, null) : this)::change);
        }
        if (label != null) {
            boolean labelled = rules.stream()
                    .flatMap(rule -> rule.symbolizers().stream())
                    .anyMatch(TextSymbolizer.class::isInstance);
            if (!labelled) {
                copy(Styles.named("labels", job)).featureTypeStyles().forEach(style.featureTypeStyles()::add);
            }
            rules(style).forEach(rule -> relabel(rule, label));
        }
        return style;
    }

    private static Style copy(Style style) {
        DuplicatingStyleVisitor copier = new DuplicatingStyleVisitor(new StyleFactoryImpl(), SldFilters.FACTORY);
        style.accept(copier);
        return (Style) copier.getCopy();
    }

    private static Stream<Rule> rules(Style style) {
        return style.featureTypeStyles().stream().flatMap(set -> set.rules().stream());
    }

    private static void relabel(Rule rule, String column) {
        rule.symbolizers().removeIf(symbolizer -> symbolizer instanceof TextSymbolizer && column.isEmpty());
        for (Symbolizer symbolizer : rule.symbolizers()) {
            if (symbolizer instanceof TextSymbolizer text) {
                text.setLabel(SldFilters.FACTORY.property(column));
            }
        }
    }

    private void change(Symbolizer symbolizer) {
        if (symbolizer instanceof PointSymbolizer point) {
            Mark mark = (Mark) point.getGraphic().graphicalSymbols().get(0);
            // White is the paper within a ring, or the halo around a solid mark.
            change(mark.getFill(), mark.getStroke(), true);
            Optional.ofNullable(width).ifPresent(size -> point.getGraphic().setSize(SldFilters.FACTORY.literal(size)));
        } else if (symbolizer instanceof PolygonSymbolizer polygon) {
            change(polygon.getFill(), polygon.getStroke(), false);
        } else if (symbolizer instanceof LineSymbolizer line) {
            change(null, line.getStroke(), false);
        }
    }

    private void change(@Nullable Fill fill, @Nullable Stroke stroke, boolean ofMark) {
        if (fill != null) {
            fill.setColor(coloured(fill.getColor(), ofMark));
            fill.setOpacity(faded(fill.getOpacity()));
        }
        if (stroke != null) {
            stroke.setColor(coloured(stroke.getColor(), ofMark));
            stroke.setOpacity(faded(stroke.getOpacity()));
            if (width != null && !ofMark) {
                stroke.setWidth(SldFilters.FACTORY.literal(width));
            }
        }
    }

    private Expression coloured(Expression old, boolean keepsWhite) {
        return colour == null || (keepsWhite && Color.WHITE.equals(old.evaluate(null, Color.class)))
                ? old
                : SldFilters.FACTORY.literal(hex(colour));
    }

    private Expression faded(Expression old) {
        return opacity == 1
                ? old
                : SldFilters.FACTORY.literal(opacity * requireNonNullElse(old.evaluate(null, Double.class), 1.0));
    }

    public static String hex(Color colour) {
        return "#%06x".formatted(colour.getRGB() & 0xffffff);
    }
}
