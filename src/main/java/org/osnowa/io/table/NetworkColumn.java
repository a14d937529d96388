package org.osnowa.io.table;

import static org.osnowa.io.table.NetworkTable.OBSERVATIONS;
import static org.osnowa.io.table.NetworkTable.POINTS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Axis;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;

/** The columns of a network's two tables, in their usual order, with what else people call them. */
public enum NetworkColumn {
    ID(Kind.NAME, "pointid point punkt pkt nrpkt nrpunktu numerpunktu nr numer name nazwa pointname number no", POINTS),
    NORTH(Kind.NUMBER, "northing n polnoc", POINTS),
    EAST(Kind.NUMBER, "easting e wschod", POINTS),
    HEIGHT(Kind.NUMBER, "h z elevation elev wysokosc rzedna", POINTS),
    ROLE(Kind.WORD, "rola", POINTS),
    H_ROLE(Kind.WORD, "hrole heightrole", POINTS),
    TYPE(Kind.WORD, "typ rodzaj kind", OBSERVATIONS),
    STATION(Kind.NAME, "from stanowisko stan od standpoint centralny", OBSERVATIONS),
    BACKSIGHT(Kind.NAME, "bs wstecz nawiazanie lewy", OBSERVATIONS),
    TARGET(Kind.NAME, "to cel do foresight prawy", OBSERVATIONS),
    VALUE(Kind.NUMBER_OR_DMS, "wartosc val obserwacja observed pomiar odczyt", OBSERVATIONS),
    UNIT(Kind.WORD, "units jednostka", OBSERVATIONS),
    SD(Kind.NUMBER, "stdev stddev sigma blad bladsredni odchylenie", OBSERVATIONS),
    SET(Kind.NAME, "seria", OBSERVATIONS),
    ENABLED(Kind.FLAG, "aktywna", OBSERVATIONS),
    FACE(Kind.WORD, "", OBSERVATIONS),
    LENGTH(Kind.NUMBER, "", OBSERVATIONS),
    SETUPS(Kind.NUMBER, "", OBSERVATIONS),
    INSTRUMENT(Kind.NAME, "", OBSERVATIONS),
    GRID_NORTH(Kind.FLAG, "", OBSERVATIONS),
    FIELD_AZIMUTH(Kind.NUMBER, "", OBSERVATIONS),
    IH(Kind.NUMBER, "instrumentheight hi fromdh", OBSERVATIONS),
    TH(Kind.NUMBER, "targetheight ht todh", OBSERVATIONS),
    AXIS(Kind.WORD, "", OBSERVATIONS),
    GROUP(Kind.NAME, "", OBSERVATIONS),
    COV(Kind.NAME, "", OBSERVATIONS),
    D_NORTH(Kind.NUMBER, "", OBSERVATIONS),
    D_EAST(Kind.NUMBER, "", OBSERVATIONS),
    D_HEIGHT(Kind.NUMBER, "", OBSERVATIONS),
    SD_NORTH(Kind.NUMBER, "sdnorth", POINTS, OBSERVATIONS),
    SD_EAST(Kind.NUMBER, "sdeast", POINTS, OBSERVATIONS),
    SD_HEIGHT(Kind.NUMBER, "sdheight", POINTS, OBSERVATIONS),
    LAT(Kind.NUMBER_OR_DMS, "latitude szerokosc", POINTS),
    LON(Kind.NUMBER_OR_DMS, "longitude long lng", POINTS),
    COV_NE(Kind.NUMBER, "", OBSERVATIONS),
    COV_NH(Kind.NUMBER, "", OBSERVATIONS),
    COV_EH(Kind.NUMBER, "", OBSERVATIONS),
    DX(Kind.NUMBER, "", OBSERVATIONS),
    DY(Kind.NUMBER, "", OBSERVATIONS),
    DZ(Kind.NUMBER, "", OBSERVATIONS),
    SD_X(Kind.NUMBER, "", OBSERVATIONS),
    SD_Y(Kind.NUMBER, "", OBSERVATIONS),
    SD_Z(Kind.NUMBER, "", OBSERVATIONS),
    COV_XY(Kind.NUMBER, "", OBSERVATIONS),
    COV_XZ(Kind.NUMBER, "", OBSERVATIONS),
    COV_YZ(Kind.NUMBER, "", OBSERVATIONS),
    H_FACTOR(Kind.NUMBER, "", OBSERVATIONS),
    V_FACTOR(Kind.NUMBER, "", OBSERVATIONS),
    UNDULATION(Kind.NUMBER, "", POINTS),
    XI(Kind.NUMBER, "", POINTS),
    ETA(Kind.NUMBER, "", POINTS);

    /** Those of a baseline in one row: its components, their deviations, and their covariances. */
    public static final List<NetworkColumn> OF_BASELINE = List.of(DX, DY, DZ, SD_X, SD_Y, SD_Z, COV_XY, COV_XZ, COV_YZ);

    /** The same for a vector. */
    public static final List<NetworkColumn> OF_VECTOR =
            List.of(D_NORTH, D_EAST, D_HEIGHT, SD_NORTH, SD_EAST, SD_HEIGHT, COV_NE, COV_NH, COV_EH);

    /** What a column holds. */
    public enum Kind {
        /** Text, even where it looks like a number. */
        NAME,
        /** One of a few words. */
        WORD,
        FLAG,
        NUMBER,
        /** Degrees, minutes and seconds fit only a column of text. */
        NUMBER_OR_DMS;

        public boolean isNumeric() {
            return this == NUMBER || this == NUMBER_OR_DMS;
        }
    }

    private static final Map<String, NetworkColumn> BY_HEADER =
            Arrays.stream(values()).collect(Collectors.toMap(NetworkColumn::header, column -> column));

    private final String header = name().toLowerCase(Locale.ROOT);
    private final Kind kind;
    private final String otherNames;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of
    private final List<NetworkTable> tables;

    /** The other names are in order of preference, without accents, spaces or punctuation. */
    NetworkColumn(Kind kind, String otherNames, NetworkTable... tables) {
        this.kind = kind;
        this.otherNames = otherNames;
        this.tables = List.of(tables);
    }

    /** The one with exactly this header, in any letter case. */
    public static Optional<NetworkColumn> named(String header) {
        return Optional.ofNullable(BY_HEADER.get(header.strip().toLowerCase(Locale.ROOT)));
    }

    public static boolean isNumeric(String header) {
        return named(header).filter(column -> column.kind.isNumeric()).isPresent();
    }

    public static List<String> headers(NetworkColumn... columns) {
        return Arrays.stream(columns).map(NetworkColumn::header).toList();
    }

    public static NetworkColumn deviationOf(Axis axis) {
        return valueOf("SD_" + axis.name());
    }

    /** Its name in files and in results. */
    public String header() {
        return header;
    }

    public Kind kind() {
        return kind;
    }

    public boolean is(String other) {
        return header.equals(other);
    }

    /** Its place in a layer, or {@link Schema#ABSENT}. */
    public int in(Schema schema) {
        return schema.indexOf(header);
    }

    public boolean isIn(Schema schema) {
        return schema.has(header);
    }

    /** What it takes, where that is one of a few words. */
    public List<String> choices() {
        return switch (this) {
            case ROLE, H_ROLE -> Words.keywords(Role.class);
            case TYPE -> Words.keywords(ObservationType.class);
            case UNIT -> Words.keywords(Unit.class);
            case AXIS ->
                Stream.of(Axis.class, EarthAxis.class)
                        .flatMap(axes -> Words.keywords(axes).stream())
                        .toList();
            case FACE -> List.of("1", "2");
            case ENABLED, GRID_NORTH -> List.of("true", "false");
            default -> List.of();
        };
    }

    /** As it is added to a table that lacks it. */
    public Column column() {
        return new Column(
                header, kind == Kind.FLAG ? ColumnType.BOOLEAN : kind.isNumeric() ? ColumnType.REAL : ColumnType.TEXT);
    }

    List<String> otherNames() {
        // A length is known by the unit in its header, which another name would lose.
        return this == LENGTH
                ? List.of()
                : List.of((header.replace("_", "") + " " + otherNames).strip().split(" ", -1));
    }

    boolean belongsTo(NetworkTable table) {
        return tables.contains(table);
    }
}
