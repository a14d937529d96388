package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.xml.Tag;

/**
 * Trimble's JobXML. Its values are always metres and degrees, and its distances lack the prism constant and the ppm.
 */
public final class JobXmlFormat extends FieldFormat {
    private static final Set<String> PLAIN_METHODS =
            Set.of("DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly");

    public JobXmlFormat() {
        super("Trimble JobXML", ".*<JOBFile", "jxl", "xml");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Tag root = Tag.parse(survey.file(), survey.job());
        List<Tag> records = child(root, "FieldBook").map(Tag::children).orElse(List.of());
        Map<String, Tag> byId = new HashMap<>();
        records.forEach(tag -> tag.find("ID").ifPresent(id -> byId.put(id, tag)));
        List<String> setup = List.of();
        for (Tag point : records) {
            if (!point.name().equals("PointRecord")
                    || text(point, "Deleted").equals("true")
                    || child(point, "MTA").isPresent()
                    || text(point, "Method").equals("MeanTurnedAngle")) {
                continue;
            }
            Optional<Tag> circle = child(point, "Circle");
            if (circle.isPresent() && PLAIN_METHODS.contains(text(point, "Method"))) {
                Tag station = referred(point, "StationID", byId);
                List<String> own = List.of(text(point, "StationID"), text(point, "BackBearingID"));
                if (!own.equals(setup)) {
                    setup = own;
                    survey.setUp(text(station, "StationName"));
                    survey.instrumentHeight(requireNonNullElse(number(station, "TheodoliteHeight"), 0.0));
                }
                sight(point, circle.get(), station, byId, survey);
            } else if (child(point, "ECEFDeltas").isPresent()
                    && text(point, "Method").startsWith("Gps")
                    && Set.of("Fix", "NetworkFix").contains(text(point, "SurveyMethod"))) {
                baseline(point, byId, survey);
            } else if (Stream.of("Circle", "ECEFDeltas", "Polar")
                            .anyMatch(name -> child(point, name).isPresent())
                    && !text(point, "Method").equals("AzimuthOnly")) {
                survey.unread(line(point));
            }
        }
        child(root, "Reductions")
                .map(Tag::children)
                .orElse(List.of())
                .forEach(point -> child(point, "Grid")
                        .ifPresent(grid -> survey.points()
                                .add(
                                        line(point),
                                        text(point, "Name"),
                                        number(grid, "North"),
                                        number(grid, "East"),
                                        number(grid, "Elevation"))));
    }

    private static void sight(Tag point, Tag circle, Tag station, Map<String, Tag> byId, FieldJob survey) {
        FieldLine line = line(point);
        Tag target = referred(point, "TargetID", byId);
        survey.targetHeight(requireNonNullElse(number(target, "TargetHeight"), 0.0));
        double distance = requireNonNullElse(number(circle, "EDMDistance"), 0.0);
        if (distance != 0) {
            Tag air = referred(station, "AtmosphereID", byId);
            double ppm = text(air, "ApplyPPMToRawDistances").equals("false")
                    ? 0
                    : requireNonNullElse(number(air, "PPM"), 0.0);
            distance = Decimals.rounded(
                    distance * (1 + ppm * 1e-6) + requireNonNullElse(number(target, "PrismConstant"), 0.0), 6);
        }
        survey.add(new FieldJob.Sight(
                line,
                text(point, "Name"),
                line.reading(text(circle, "HorizontalCircle"), Unit.DEG),
                line.reading(text(circle, "VerticalCircle"), Unit.DEG),
                new Reading(distance, Unit.M)));
    }

    /** From the base's phase centre to the rover's. */
    private static void baseline(Tag point, Map<String, Tag> byId, FieldJob survey) {
        Tag base = referred(point, "ReferenceRecordID", byId);
        List<Double> vector = numbers(child(point, "ECEFDeltas").orElseThrow(), "DeltaX", "DeltaY", "DeltaZ");
        FieldRow row = survey.add(FieldRow.baseline(
                        line(point),
                        text(base, "PointName"),
                        text(point, "Name"),
                        new Geocentric(vector.get(0), vector.get(1), vector.get(2))))
                .with(
                        NetworkColumn.IH,
                        numbers(referred(base, "AntennaID", byId), "ReducedHeight")
                                .get(0))
                .with(
                        NetworkColumn.TH,
                        numbers(referred(point, "AntennaID", byId), "ReducedHeight")
                                .get(0));
        Optional<Tag> matrix = child(point, "QualityControl2")
                .filter(tag -> !text(tag, "VCVxx").isEmpty());
        if (matrix.isPresent()) {
            row.withCovariance(
                    numbers(matrix.get(), "VCVxx", "VCVyy", "VCVzz"), numbers(matrix.get(), "VCVxy", "VCVxz", "VCVyz"));
            return;
        }
        // The horizontal precision is that of the position, of which each axis has half the square.
        child(point, "Precision")
                .map(tag -> numbers(tag, "Horizontal", "Vertical"))
                .ifPresent(sd -> row.with(NetworkColumn.SD, Decimals.rounded(1000 * sd.get(0) / Math.sqrt(2), 6))
                        .with(NetworkColumn.V_FACTOR, Decimals.rounded(sd.get(1) * Math.sqrt(2) / sd.get(0), 6)));
    }

    private static List<Double> numbers(Tag parent, String... names) {
        return Stream.of(names)
                .map(name -> line(parent).required(text(parent, name)))
                .toList();
    }

    private static Tag referred(Tag from, String by, Map<String, Tag> byId) {
        return Optional.ofNullable(byId.get(text(from, by)))
                .orElseThrow(() ->
                        line(from).problem(message("its {0} '{1}' refers to no record", by, text(from, by))));
    }

    private static Optional<Tag> child(Tag parent, String name) {
        return parent.children().stream().filter(tag -> tag.name().equals(name)).findFirst();
    }

    private static String text(Tag parent, String name) {
        return child(parent, name).map(tag -> tag.text().toString().strip()).orElse("");
    }

    private static @Nullable Double number(Tag parent, String name) {
        return line(parent).number(text(parent, name));
    }

    private static FieldLine line(Tag tag) {
        return new FieldLine(tag.place(), "");
    }
}
