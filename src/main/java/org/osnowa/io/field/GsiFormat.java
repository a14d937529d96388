package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.PendingFiles;

/** Leica's GSI-8 and GSI-16, of total stations and of levels. */
public final class GsiFormat extends FieldFormat {
    /** Where the stored targets put the station this far, in metres, from where it was, it has moved. */
    private static final double MOVED = 0.05;

    private static final int MOST_SIGHTS_OF_A_RESECTION = 10;

    private static final Pattern STAFF = Pattern.compile(" 33\\d\\.");

    public GsiFormat() {
        super("Leica GSI", "(11|41)[\\d.]{4}[+-].{8} ?(\\d\\d|$)|\\*(11|41)[\\d.]{4}[+-].{16}", "gsi", "txt", "dat");
    }

    @Override
    public boolean countsPoints() {
        return true;
    }

    @Override
    public List<String> writtenExtensions() {
        return List.of("gsi");
    }

    @Override
    public List<Path> write(Path target, LayerSet layers, PendingFiles files, Job job) {
        return CoordinateList.write(target, layers.layers(), files, job);
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        LevelLines levels = new LevelLines(survey);
        List<GsiBlock> sights = new ArrayList<>();
        boolean levelled =
                lines.stream().anyMatch(line -> STAFF.matcher(line.text()).find());
        for (FieldLine line : lines) {
            GsiBlock block = new GsiBlock(line, survey);
            if (block.has(21) || block.has(22) || block.has(31)) {
                sights.add(block);
            } else if (block.has(41) && block.text(41).startsWith("?")) {
                levels.endLine();
            } else if (isStation(block)) {
                setUp(block, sights, survey);
            } else if ((block.has(81) && block.has(82)) || (block.has(83) && !levelled)) {
                survey.points().add(line, block.text(11), block.metres(82), block.metres(81), block.metres(83));
            } else if (block.has(11)) {
                level(block, levels, survey);
            } else if (block.has(87)) {
                sights.add(block);
            }
        }
        add(sights, survey);
        levels.end();
    }

    private static boolean isStation(GsiBlock block) {
        return block.has(41)
                ? List.of("2", "21").contains(block.text(41)) && block.has(42)
                : block.has(84) || (block.has(11) && block.has(88));
    }

    /** A resection's sights stand before the station that they give, and store no coordinates where all others do. */
    private static void setUp(GsiBlock block, List<GsiBlock> earlier, FieldJob survey) {
        int first = earlier.size();
        while (block.has(25) && first > 0 && !earlier.get(first - 1).has(81)) {
            first--;
        }
        int count = earlier.size() - first;
        boolean resection = count > 0
                && count <= MOST_SIGHTS_OF_A_RESECTION
                && (first > 0 || survey.station().equals(block.text(11)));
        if (count > 0) {
            survey.warn(
                    block.line(),
                    resection
                            ? message(
                                    "the {0} {0|sight|sights} before this station {0|is|are} taken as its resection.",
                                    count)
                            : message("if this station is a resection, its sights stand before it"
                                    + " and count for the station before. Check them."));
        }
        add(earlier.subList(0, resection ? first : earlier.size()), survey);
        survey.setUp(block.text(block.has(41) ? 42 : 11));
        if (block.has(41)) {
            survey.instrumentHeight(
                    block.has(43) ? Double.valueOf(block.line().required(block.text(43)) / 1000) : null);
        } else {
            survey.instrumentHeight(block.metres(88));
            survey.points().add(block.line(), block.text(11), block.metres(85), block.metres(84), block.metres(86));
        }
        add(earlier.subList(resection ? first : earlier.size(), earlier.size()), survey);
        survey.newSet();
        survey.targetHeight(block.metres(87));
        earlier.clear();
    }

    private static void add(List<GsiBlock> sights, FieldJob survey) {
        Position standing = Position.NOWHERE;
        for (GsiBlock block : sights) {
            Position implied = impliedStation(block);
            if (implied.distanceTo(standing) > MOVED) {
                survey.warn(
                        block.line(),
                        message("the stored coordinates show that the instrument has"
                                + " moved, though no station is recorded."));
                survey.setUp("");
            }
            standing = Double.isNaN(implied.length()) ? standing : implied;
            survey.instrumentHeight(block.metres(88));
            survey.targetHeight(block.metres(87));
            survey.add(new FieldJob.Sight(
                    block.line(), block.text(11), block.reading(21), block.reading(22), block.reading(31)));
            if (!block.has(31)) {
                survey.addLevel(block.line(), block.text(11), block.reading(32), block.reading(33));
            }
        }
    }

    /** The stored target less the sight; not a number where something is missing. */
    private static Position impliedStation(GsiBlock block) {
        double[] words = IntStream.of(81, 82, 21, 22, 31)
                .mapToObj(block::reading)
                .mapToDouble(word -> word == null ? Double.NaN : word.base())
                .toArray();
        return words[4] == 0
                ? Position.NOWHERE
                : new Position(words[1], words[0]).minus(Position.polar(words[2], words[4] * Math.sin(words[3])));
    }

    private static void level(GsiBlock block, LevelLines levels, FieldJob survey) {
        for (int index = 330; index <= 336; index++) {
            Double reading = block.metres(index);
            if (reading != null) {
                LevelLines.Staff staff = new LevelLines.Staff(block.line(), block.text(11), reading, block.metres(32));
                switch (index) {
                    case 331, 335 -> levels.back(staff);
                    case 332, 336 -> levels.fore(staff);
                    case 333, 334 -> levels.intermediate(staff);
                    default -> survey.unread(block.line());
                }
                return;
            }
        }
        if (block.has(83)) {
            levels.heightStored();
        } else if (block.has(32) || block.has(33)) {
            survey.unread(block.line());
        }
    }
}
