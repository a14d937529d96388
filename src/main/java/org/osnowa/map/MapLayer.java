package org.osnowa.map;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Style;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.store.Features;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;

/** A layer ready to be drawn: its features, already sorted under the rules of its style. */
public final class MapLayer {
    /** A rule and the features that pass its filter. */
    record Group(Rule rule, List<SimpleFeature> features) {}

    private final Layer source;
    private final Style style;
    private final Envelope bounds = new Envelope();
    private final List<Group> groups = new ArrayList<>();

    public MapLayer(Layer layer, Job job) {
        this(layer, Styles.of(layer, job), job);
    }

    public MapLayer(Layer layer, Style style, Job job) {
        source = layer;
        this.style = style;
        job.stage("Drawing " + layer.name());
        SimpleFeatureType type = Features.type(layer.schema().in(null));
        List<SimpleFeature> features = new ArrayList<>();
        for (Row row : layer.rows()) {
            job.stopIfCancelled();
            if (row.geometry() != null && !row.geometry().isEmpty()) {
                features.add(Features.feature(type, row));
                bounds.expandToInclude(row.geometry().getEnvelopeInternal());
            }
        }
        for (FeatureTypeStyle group : style.featureTypeStyles()) {
            List<Rule> filtered =
                    group.rules().stream().filter(rule -> !rule.isElseFilter()).toList();
            // What no other rule takes is the ordinary case, and is drawn beneath the exceptions.
            group.rules().stream()
                    .filter(Rule::isElseFilter)
                    .forEach(rule -> groups.add(new Group(
                            rule,
                            features.stream()
                                    .filter(feature -> filtered.stream().noneMatch(other -> passes(other, feature)))
                                    .toList())));
            filtered.forEach(rule -> groups.add(new Group(
                    rule,
                    features.stream().filter(feature -> passes(rule, feature)).toList())));
        }
    }

    private static boolean passes(Rule rule, SimpleFeature feature) {
        return rule.getFilter() == null || rule.getFilter().evaluate(feature);
    }

    public String name() {
        return source.name();
    }

    MapLayer reprojected(Crs from, Crs to, Job job) {
        return new MapLayer(source.in(from).reprojected(to, job), style, job);
    }

    public Envelope bounds() {
        return new Envelope(bounds);
    }

    /** In the order of drawing. */
    List<Group> groups() {
        return groups;
    }
}
