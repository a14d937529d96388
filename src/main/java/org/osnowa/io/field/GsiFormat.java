package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private static final Pattern PLACED_STATION = Pattern.compile(" 84\\.");

    public GsiFormat() {
        super(
                "Leica GSI",
                "(11|41)[\\d.]{4}[+-].{7,8} *(\\d\\d|$)|\\*(11|41)[\\d.]{4}[+-].{15}",
                "^\\*?41|\\s8[456]\\.|^(?!.*\\s21\\.).*8[78]\\.",
                "gsi",
                "txt",
                "dat");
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
        boolean coded = lines.stream()
                .noneMatch(line -> PLACED_STATION.matcher(line.text()).find());
        List<GsiBlock> blocks =
                lines.stream().map(line -> new GsiBlock(line, survey)).toList();
        for (GsiBlock block : blocks) {
            if (block.has(21) || block.has(22) || block.has(31)) {
                sights.add(block);
            } else if (isStation(block, coded)) {
                setUp(block, sights, survey);
            } else if (block.has(41)) {
                code(block, coded, sights, levels);
            } else if ((block.has(81) && block.has(82)) || (block.has(83) && !levelled)) {
                survey.points().add(block.line(), block.text(11), block.coordinates(81));
            } else if (block.has(11) && !block.has(87)) {
                level(block, levels);
            } else if (block.has(87)) {
                sights.add(block);
            }
        }
        add(sights, survey);
        levels.end();
        blocks.forEach(GsiFormat::dismissKnown);
    }

    private static void dismissKnown(GsiBlock block) {
        block.dismiss(Reason.NOTE, 11, 19);
        block.dismiss(Reason.COMPUTED, 25, 25);
        block.dismiss(Reason.SETTING, 51, 59);
        block.dismiss(Reason.NOTE, 71, 79);
        block.dismiss(Reason.UNNEEDED, 87, 87);
        block.dismiss(Reason.QUALITY, 290, 290);
        block.dismiss(Reason.QUALITY, 390, 392);
        block.dismiss(Reason.COMPUTED, 505, 518);
        block.dismiss(Reason.SETTING, 531, 538);
        block.dismiss(Reason.NOTE, 560, 562);
        block.dismiss(Reason.COMPUTED, 571, 574);
    }

    /**
     * Codes are their users' conventions. Code 1 is often a feature's, so it counts only where nothing else sets up.
     */
    private static boolean isStation(GsiBlock block, boolean coded) {
        if (!block.has(41)) {
            return block.has(84) || (block.has(11) && block.has(88));
        }
        return block.has(42)
                && (List.of("2", "21").contains(block.peek(41))
                        || (coded && block.peek(41).equals("1") && block.has(43)));
    }

    private static void code(GsiBlock block, boolean coded, List<GsiBlock> sights, LevelLines levels) {
        if (block.peek(41).startsWith("?")) {
            block.dismiss(Reason.SETTING, 41, 41);
            levels.endLine();
        } else if (coded && block.peek(41).equals("3") && block.has(42) && !block.has(43)) {
            sights.add(block);
        } else if (!block.has(42)) {
            block.dismiss(Reason.NOTE, 41, 41);
        }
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
                && (first > 0 || survey.station().equals(block.peek(11)));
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
            block.text(41);
            survey.instrumentHeight(block.typedHeight(43));
        } else {
            survey.instrumentHeight(block.reading(88));
            survey.placeStation(block.line(), block.coordinates(84));
        }
        add(earlier.subList(resection ? first : earlier.size(), earlier.size()), survey);
        survey.newSet();
        earlier.clear();
        if (block.has(41) && block.has(44)) {
            earlier.add(block);
        }
        survey.targetHeight(block.reading(87));
    }

    private static void add(List<GsiBlock> blocks, FieldJob survey) {
        Set<GsiBlock> moves = moves(blocks);
        GsiBlock typed = null;
        for (GsiBlock block : blocks) {
            if (block.has(41) && !block.has(21)) {
                Reading height = block.typedHeight(block.has(44) ? 44 : 42);
                survey.targetHeight(height);
                typed = height == null ? typed : block;
                continue;
            }
            if (moves.contains(block)) {
                survey.warn(
                        block.line(),
                        message("the stored coordinates show that the instrument has"
                                + " moved, though no station is recorded."));
                survey.setUp("");
            }
            if (typed != null) {
                typed.text(41);
                if (!block.has(87)) {
                    survey.job()
                            .warn(message(
                                    "In {0}, target heights are taken from word 44 of a station's code block,"
                                            + " and from word 42 of code 3. Check that this is your convention.",
                                    survey.file()));
                }
                typed = null;
            }
            sight(block, survey);
        }
    }

    private static void sight(GsiBlock block, FieldJob survey) {
        survey.instrumentHeight(block.reading(88));
        survey.targetHeight(block.reading(87));
        if (!block.has(21) && !block.has(22) && !block.has(31)) {
            return;
        }
        Shot shot = survey.add(
                new Sight(block.line(), block.text(11), block.reading(21), block.reading(22), block.reading(31)));
        if (Double.isFinite(shot.level)) {
            survey.stored(shot, block.reading(32), block.reading(33));
        } else if (block.has(31) && block.peek(31).matches(".*[1-9].*")) {
            Reading.dismiss(Reason.COMPUTED, block.reading(32), block.reading(33));
        } else {
            survey.addLevel(shot, block.reading(32), block.reading(33));
        }
        survey.stored(shot, block.coordinates(81));
    }

    /**
     * The sights from which the stored targets put the station elsewhere. It takes two sights in a row to show a place;
     * a single stray one is for the {@link InstrumentCheck} to name.
     */
    private static Set<GsiBlock> moves(List<GsiBlock> blocks) {
        List<GsiBlock> stored = blocks.stream()
                .filter(block -> Double.isFinite(impliedStation(block).length()))
                .toList();
        List<Position> implied = stored.stream().map(GsiFormat::impliedStation).toList();
        Set<GsiBlock> moves = new HashSet<>();
        Position standing = Position.NOWHERE;
        for (int i = 0; i + 1 < stored.size(); i++) {
            // Where the circle is not oriented, two sights agree only if they have the same target.
            boolean apart = stored.get(i)
                            .coordinates(81)
                            .position()
                            .distanceTo(stored.get(i + 1).coordinates(81).position())
                    > 1;
            if (apart && implied.get(i).distanceTo(implied.get(i + 1)) <= MOVED) {
                if (implied.get(i).distanceTo(standing) > MOVED) {
                    int first = i;
                    while (first > 0 && implied.get(first - 1).distanceTo(implied.get(i)) <= MOVED) {
                        first--;
                    }
                    moves.add(stored.get(first));
                }
                standing = implied.get(i);
            }
        }
        return moves;
    }

    /** The stored target less the sight; not a number where something is missing. */
    private static Position impliedStation(GsiBlock block) {
        double[] words = IntStream.of(81, 82, 21, 22, 31)
                .mapToDouble(index -> Reading.baseOf(block.reading(index)))
                .toArray();
        return words[4] == 0
                ? Position.NOWHERE
                : new Position(words[1], words[0]).minus(Position.polar(words[2], words[4] * Math.sin(words[3])));
    }

    private static void level(GsiBlock block, LevelLines levels) {
        for (int index = 331; index <= 336; index++) {
            Reading reading = block.reading(index);
            if (reading != null) {
                LevelLines.Staff staff = new LevelLines.Staff(block.line(), block.text(11), reading, block.reading(32));
                switch (index) {
                    case 331, 335 -> levels.back(staff);
                    case 332, 336 -> levels.fore(staff);
                    default -> levels.intermediate(staff);
                }
                break;
            }
        }
        Reading height = block.reading(83);
        if (height != null) {
            levels.heightStored(block.line(), block.text(11), height);
        }
    }
}
