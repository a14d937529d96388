package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;

/** STAR*NET places a point by a side shot, but never lets one check or move the network. */
final class StarNetSideShots {
    private record Shot(FieldLine line, String target, List<FieldRow> rows) {}

    private final List<Shot> shots = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();

    void add(FieldLine line, List<FieldRow> rows) {
        shots.add(new Shot(line, rows.get(0).text(NetworkColumn.TARGET), rows));
    }

    void control(String id) {
        placed.add(id);
    }

    /** Only the first shot to a point counts, and only where nothing else measures that point. */
    void disableSpare(FieldJob survey) {
        Set<FieldRow> own = shots.stream().flatMap(shot -> shot.rows.stream()).collect(Collectors.toSet());
        survey.rows().stream()
                .filter(row ->
                        !own.contains(row) && !row.text(NetworkColumn.TYPE).equals(Words.keyword(ObservationType.DH)))
                .forEach(row -> placed.add(row.text(NetworkColumn.TARGET)));
        List<Shot> spare = new ArrayList<>();
        for (Shot shot : shots) {
            if (!placed.add(shot.target)) {
                shot.rows.forEach(FieldRow::disabled);
                spare.add(shot);
            }
        }
        if (!spare.isEmpty()) {
            survey.warn(
                    spare.get(0).line,
                    message(
                            "{0} side {0|shot is|shots are} disabled: STAR*NET adjusts none, and something else"
                                    + " already places {1}. To let a shot count, write M for SS.",
                            spare.size(),
                            Message.points(
                                    spare.stream().map(Shot::target).distinct().toList())));
        }
    }
}
