package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.xml.Tag;

/**
 * Trimble's JobXML. Its values are always metres and degrees, and its distances lack the prism constant and the ppm.
 * Each record's elements become its fields, under paths such as {@code Circle/EDMDistance}.
 */
public final class JobXmlFormat extends FieldFormat {
    private static final Set<String> PLAIN_METHODS =
            Set.of("DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly");

    /** Records that describe the job, its systems or its equipment, and hold no measurement. */
    private static final Pattern DESCRIBING = Pattern.compile(
            "(Ellipsoid|Projection|Datum|.*Adjustment|CoordinateSystem|FeatureCoding|Corrections|Units|Job.*"
                    + "|TimeZone|Import.*|Export.*"
                    + "|.*Options|NTRIP.*|SurveyEvent|GPSEquipment|Initialisation|Instrument.*|Note"
                    + "|(Start|End)Round|BackBearing|Station.*"
                    + "|Target|Atmosphere|Antenna|Reference|LinkedFile.*|ActiveMap.*)Record|Environment");

    private static final Pattern POINT_NOTES = Pattern.compile(
            "Code|Classification|Description\\d|Notes/.*|Features/.*|Source.*|SurveyMethod|Method|Deleted|ID"
                    + "|RTK_Base|Circle/Face|Pressure|Temperature|.*Mode");
    private static final Pattern POINT_QUALITY =
            Pattern.compile("QualityControl.*|Precision/.*|.*Standard(Error|Deviation)");
    private static final Pattern POINT_RESULTS =
            Pattern.compile("(ComputedGrid|Grid|WGS84|Local|Stakeout|ObservationPolarDeltas)/.*");

    public JobXmlFormat() {
        super("Trimble JobXML", ".*<JOBFile", "", "jxl", "xml");
    }

    @Override
    boolean hasLines() {
        return false;
    }

    @Override
    void read(List<FieldLine> none, FieldJob survey) {
        Map<String, FieldLine> byId = new HashMap<>();
        List<FieldLine> records = new ArrayList<>();
        for (Tag section : Tag.parse(survey.file(), survey.job()).children()) {
            for (Tag tag : Set.of("FieldBook", "Reductions").contains(section.name())
                    ? section.children()
                    : List.of(section)) {
                FieldLine record = survey.record(tag.place(), "").splitAs(tag.name());
                putElements(tag, "", record);
                tag.find("ID").ifPresent(id -> byId.put(id, record));
                records.add(record);
            }
        }
        Reader reader = new Reader(byId, survey);
        records.stream().filter(record -> record.kind().equals("PointRecord")).forEach(reader::point);
        for (FieldLine record : records) {
            if (record.kind().equals("Point")) {
                survey.points()
                        .add(
                                record,
                                record.peek("Name"),
                                Coordinates.of(record, "Grid/North", "Grid/East", "Grid/Elevation", Unit.M));
                record.dismissRest(
                        Reason.NOTE,
                        name -> !name.equals("Name") || !survey.points().has(record.peek(name)));
                record.take("Name");
            } else if (DESCRIBING.matcher(record.kind()).matches()) {
                if (record.isUnread()) {
                    record.dismissWhole(Reason.SETTING);
                }
                record.dismissRest(Reason.SETTING, name -> true);
            }
        }
    }

    private static void putElements(Tag parent, String path, FieldLine record) {
        for (Tag tag : parent.children()) {
            if (tag.children().isEmpty()) {
                record.put(path + tag.name(), tag.text().toString());
            } else {
                putElements(tag, path + tag.name() + "/", record);
            }
        }
    }

    private static final class Reader {
        private final Map<String, FieldLine> byId;
        private final FieldJob survey;
        private List<String> setup = List.of();

        Reader(Map<String, FieldLine> byId, FieldJob survey) {
            this.byId = byId;
            this.survey = survey;
        }

        void point(FieldLine point) {
            Predicate<String> holds =
                    element -> point.names().stream().anyMatch(name -> name.startsWith(element + "/"));
            String method = point.peek("Method");
            if (point.peek("Deleted").equals("true")) {
                point.dismissWhole(Reason.DELETED);
            } else if (point.has("MTA") || holds.test("MTA") || method.equals("MeanTurnedAngle")) {
                point.dismissWhole(Reason.COMPUTED);
            } else if (holds.test("Circle") && PLAIN_METHODS.contains(method)) {
                sight(point);
            } else if (holds.test("ECEFDeltas")
                    && method.startsWith("Gps")
                    && Set.of("Fix", "NetworkFix").contains(point.peek("SurveyMethod"))) {
                baseline(point);
            } else if (Stream.of("Circle", "ECEFDeltas", "Polar").anyMatch(holds) && !method.equals("AzimuthOnly")) {
                point.reject();
            } else {
                // Its position comes again among the reductions.
                point.dismissWhole(Reason.REPEATED);
            }
            point.dismissRest(Reason.NOTE, POINT_NOTES.asMatchPredicate());
            point.dismissRest(Reason.QUALITY, POINT_QUALITY.asMatchPredicate());
            point.dismissRest(Reason.COMPUTED, POINT_RESULTS.asMatchPredicate());
        }

        private void sight(FieldLine point) {
            FieldLine station = referred(point, "StationID");
            List<String> own = List.of(point.take("StationID"), point.take("BackBearingID"));
            if (!own.equals(setup)) {
                setup = own;
                survey.setUp(station.take("StationName"));
                survey.instrumentHeight(metres(station, "TheodoliteHeight"));
                FieldLine bearing = byId.get(own.get(1));
                Reading correction = bearing == null ? null : bearing.reading("OrientationCorrection", Unit.DEG);
                survey.orient(point, "", correction, new Reading(0, Unit.DEG));
            }
            FieldLine target = referred(point, "TargetID");
            survey.targetHeight(metres(target, "TargetHeight"));
            double distance = metres(point, "Circle/EDMDistance").value();
            if (distance != 0) {
                FieldLine air = referred(station, "AtmosphereID");
                double ppm = air.take("ApplyPPMToRawDistances").equals("false")
                        ? 0
                        : metres(air, "PPM").value();
                distance = Decimals.rounded(
                        distance * (1 + ppm * 1e-6)
                                + metres(target, "PrismConstant").value(),
                        6);
            }
            Shot shot = survey.add(new Sight(
                    point,
                    point.take("Name"),
                    point.reading("Circle/HorizontalCircle", Unit.DEG),
                    point.reading("Circle/VerticalCircle", Unit.DEG),
                    new Reading(distance, Unit.M),
                    point.peek("Circle/Face").equals("Face2")));
            survey.stored(
                    shot,
                    Coordinates.of(point, "ComputedGrid/North", "ComputedGrid/East", "ComputedGrid/Elevation", Unit.M));
        }

        /** From the base's phase centre to the rover's. */
        private void baseline(FieldLine point) {
            FieldLine base = referred(point, "ReferenceRecordID");
            List<Double> vector = numbers(point, "ECEFDeltas/Delta", "X", "Y", "Z");
            FieldRow row = survey.add(FieldRow.baseline(
                            point,
                            base.take("PointName"),
                            point.take("Name"),
                            new Geocentric(vector.get(0), vector.get(1), vector.get(2))))
                    .with(
                            NetworkColumn.IH,
                            numbers(referred(base, "AntennaID"), "", "ReducedHeight")
                                    .get(0))
                    .with(
                            NetworkColumn.TH,
                            numbers(referred(point, "AntennaID"), "", "ReducedHeight")
                                    .get(0));
            String matrix = "QualityControl2/VCV";
            if (!point.peek(matrix + "xx").isEmpty()) {
                row.withCovariance(numbers(point, matrix, "xx", "yy", "zz"), numbers(point, matrix, "xy", "xz", "yz"));
            } else if (point.has("Precision/Horizontal")) {
                // The horizontal precision is that of the position, of which each axis has half the square.
                List<Double> sd = numbers(point, "Precision/", "Horizontal", "Vertical");
                row.with(NetworkColumn.SD, Decimals.rounded(1000 * sd.get(0) / Math.sqrt(2), 6))
                        .with(NetworkColumn.V_FACTOR, Decimals.rounded(sd.get(1) * Math.sqrt(2) / sd.get(0), 6));
            }
        }

        private static List<Double> numbers(FieldLine record, String prefix, String... names) {
            return Stream.of(names)
                    .map(name -> record.number(record.take(prefix + name)))
                    .toList();
        }

        /** An empty element counts as 0. */
        private static Reading metres(FieldLine record, String name) {
            return requireNonNullElse(record.reading(name, Unit.M), new Reading(0, Unit.M));
        }

        private FieldLine referred(FieldLine from, String by) {
            return Optional.ofNullable(byId.get(from.take(by)))
                    .orElseThrow(() -> from.problem(message("its {0} '{1}' refers to no record", by, from.peek(by))));
        }
    }
}
