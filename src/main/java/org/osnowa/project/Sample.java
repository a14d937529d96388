package org.osnowa.project;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import org.osnowa.core.Home;
import org.osnowa.core.Words;
import org.osnowa.tool.Arguments;

/** The networks in {@code data/}. */
public enum Sample {
    VILLAGE(later("Village network (synthetic)")),
    KAMELA(later("Kamela's trilateration, 1952")),
    TOWN(later("Town network with a blunder (synthetic)")),
    GNSS(later("GNSS, total station and level (synthetic)")),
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
    public static final List<Sample> FIRST = List.of(VILLAGE, TOWN, GNSS, KAMELA, BARCZEWSKI_TRAVERSE);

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
        return this == GNSS
                ? files.with(AdjustmentOptions.SURFACE, "ellipsoid")
                        .with(
                                AdjustmentOptions.GEOID,
                                folder().resolveSibling("gnss-geoid.isg")
                                        .toAbsolutePath()
                                        .toString())
                        .with(AdjustmentOptions.DEFLECTIONS, "true")
                        .with(StandardFile.PARAMETER, "pl-detailed")
                : files;
    }

    /** From the working folder where it lies below that, which keeps messages short. */
    public Path folder() {
        Path folder = Home.folder("data").resolve(Words.keyword(this)).toAbsolutePath();
        Path working = Path.of("").toAbsolutePath();
        return folder.startsWith(working) && !folder.equals(working) ? working.relativize(folder) : folder;
    }
}
