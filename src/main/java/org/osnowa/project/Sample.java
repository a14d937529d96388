package org.osnowa.project;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osnowa.core.Home;
import org.osnowa.core.Words;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.StandardFile;
import org.osnowa.tool.Arguments;

/** The networks in {@code data/}. */
public enum Sample {
    VILLAGE(later("Village network (synthetic)")),
    KAMELA(later("Kamela's trilateration, 1952")),
    TOWN(later("Town network with a blunder (synthetic)")),
    GNSS(later("GNSS, total station and level (synthetic)")),
    DAM(later("A dam in four epochs (synthetic)")),
    ESTATE(later("A plan among buildings (synthetic)")),
    HAUSBRANDT_SQUARE(later("Hausbrandt's measured square")),
    BARCZEWSKI_1(later("Barczewski 1: diagonals measured to their crossing")),
    BARCZEWSKI_2(later("Barczewski 2: braced quadrilateral")),
    BARCZEWSKI_3(later("Barczewski 3: offsets")),
    BARCZEWSKI_4(later("Barczewski 4: fixed base")),
    BARCZEWSKI_5(later("Barczewski 5: point on a fixed line (synthetic)")),
    BARCZEWSKI_6(later("Barczewski 6: central figure")),
    BARCZEWSKI_7(later("Barczewski 7: four ties (synthetic)")),
    BARCZEWSKI_8(later("Barczewski 8: points on a line")),
    BARCZEWSKI_9(later("Barczewski 9: chain")),
    BARCZEWSKI_TRAVERSE(later("Barczewski's traverse, Lwów 1898"));

    /** Those to show a newcomer. */
    public static final List<Sample> FIRST = List.of(VILLAGE, TOWN, GNSS, DAM, ESTATE, KAMELA);

    private final String title;

    Sample(String title) {
        this.title = title;
    }

    public String title() {
        return tr(title);
    }

    /** Its files, and the settings that it needs. */
    public Arguments opening() {
        Arguments files = Arguments.NONE.with(InputOptions.FILES, folder().toString());
        UnaryOperator<String> within =
                name -> folder().resolve(name).toAbsolutePath().normalize().toString();
        return switch (this) {
            case GNSS ->
                files.with(AdjustmentOptions.SURFACE, "ellipsoid")
                        .with(AdjustmentOptions.GEOID, within.apply("../gnss-geoid.isg"))
                        .with(AdjustmentOptions.DEFLECTIONS, "true")
                        .with(StandardFile.PARAMETER, "pl-detailed");
            case DAM ->
                files.with(InputOptions.FILES, within.apply("2023-05-10"))
                        .with(
                                EpochOptions.LATER,
                                Stream.of("2023-11-08", "2024-05-14", "2025-05-13")
                                        .map(within)
                                        .toList())
                        .with(EpochOptions.REFERENCE, "R1,R2,R3,R4,R5,R6");
            case ESTATE ->
                files.with(InputOptions.FILES, List.of(within.apply("points.csv"), within.apply("buildings.geojson")))
                        .with(PlanOptions.TOLERANCE, "3")
                        .with(PlanOptions.SIGHTS, "260")
                        .with(PlanOptions.OBSTACLES, within.apply("buildings.geojson"));
            default -> files;
        };
    }

    /** From the working folder where it lies below that, which keeps messages short. */
    public Path folder() {
        Path folder = Home.folder("data").resolve(Words.keyword(this)).toAbsolutePath();
        Path working = Path.of("").toAbsolutePath();
        return folder.startsWith(working) && !folder.equals(working) ? working.relativize(folder) : folder;
    }
}
