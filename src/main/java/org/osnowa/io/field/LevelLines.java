package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;

/**
 * Turns a level's readings into height differences. Levels number their turning points anew in each line, so a name
 * that is a number means an earlier point only where its height, or its place at the ends of both lines, says so.
 */
final class LevelLines {
    /** A line that comes back to a number within this height, in metres, has come back to that point. */
    private static final double SAME_HEIGHT = 0.02;

    /** A staff's reading and its distance, in metres. */
    record Staff(
            FieldLine line,
            String point,
            double reading,
            @Nullable Double distance) {}

    private record Section(Staff back, Staff ahead, double rise, boolean intermediate) {}

    private record Visit(String id, double height) {}

    private final FieldJob survey;
    private final List<Staff> backs = new ArrayList<>();
    private final List<Staff> fores = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<List<Section>> lines = new ArrayList<>();
    private final Set<String> renamed = new LinkedHashSet<>();

    LevelLines(FieldJob survey) {
        this.survey = survey;
    }

    void back(Staff staff) {
        if (!backs.isEmpty()
                && (!backs.get(0).point.equals(staff.point)
                        || Math.abs(backs.get(0).reading - staff.reading) > SAME_HEIGHT)) {
            endSetup();
        }
        backs.add(staff);
    }

    void fore(Staff staff) {
        if (!fores.isEmpty() && !fores.get(0).point.equals(staff.point)) {
            endSetup();
        }
        fores.add(staff);
    }

    void intermediate(Staff staff) {
        if (backs.isEmpty()) {
            survey.unread(staff.line);
        } else {
            sections.add(new Section(backs.get(0), staff, mean(backs) - staff.reading, true));
        }
    }

    /** A stored height ends a setup only once it has both its sights. */
    void heightStored() {
        if (!backs.isEmpty() && !fores.isEmpty()) {
            endSetup();
        }
    }

    private void endSetup() {
        if (!backs.isEmpty() && !fores.isEmpty()) {
            sections.add(new Section(backs.get(0), fores.get(0), mean(backs) - mean(fores), false));
        } else {
            fores.forEach(staff -> survey.unread(staff.line));
        }
        backs.clear();
        fores.clear();
    }

    private static double mean(List<Staff> staffs) {
        return staffs.stream().mapToDouble(Staff::reading).average().orElseThrow();
    }

    void endLine() {
        endSetup();
        if (!sections.isEmpty()) {
            lines.add(List.copyOf(sections));
        }
        sections.clear();
    }

    /** The last section that is no intermediate sight, or −1. */
    private static int closing(List<Section> line) {
        return IntStream.range(0, line.size())
                .filter(i -> !line.get(i).intermediate)
                .max()
                .orElse(-1);
    }

    private void add(List<Section> line) {
        Map<String, List<Visit>> visits = new HashMap<>();
        int last = closing(line);
        Visit at = null;
        String name = "";
        for (int i = 0; i < line.size(); i++) {
            Section section = line.get(i);
            if (at == null || !name.equals(section.back.point)) {
                name = section.back.point;
                List<Visit> known = visits.getOrDefault(name, List.of());
                at = known.isEmpty()
                        ? visit(name, at == null ? 0 : Double.NaN, true, visits)
                        : known.get(known.size() - 1);
            }
            Visit next = visit(section.ahead.point, at.height + section.rise, i == last, visits);
            add(section, at.id, next.id);
            if (!section.intermediate) {
                at = next;
                name = section.ahead.point;
            }
        }
    }

    private Visit visit(String name, double height, boolean isEnd, Map<String, List<Visit>> visits) {
        List<Visit> known = visits.computeIfAbsent(name, any -> new ArrayList<>());
        String id = !name.matches("\\d+")
                ? name
                : known.stream()
                        .filter(visit -> Math.abs(visit.height - height) < SAME_HEIGHT)
                        .map(Visit::id)
                        .findFirst()
                        .orElseGet(() -> isEnd ? name : unused(name));
        known.add(new Visit(id, height));
        return known.get(known.size() - 1);
    }

    private String unused(String name) {
        int use = uses.merge(name, 1, Integer::sum);
        if (use > 1) {
            renamed.add(name);
        }
        return use == 1 ? name : name + "#" + use;
    }

    private void add(Section section, String from, String to) {
        if (from.equals(to)) {
            survey.unread(section.ahead.line);
            return;
        }
        Double back = section.back.distance;
        Double ahead = section.ahead.distance;
        survey.add(new FieldRow(section.ahead.line, ObservationType.DH, from, to, new Reading(section.rise, Unit.M)))
                .with(
                        NetworkColumn.LENGTH,
                        back == null || ahead == null ? null : Decimals.rounded((back + ahead) / 1000, 8));
    }

    /** The ends of lines keep their names, however badly a loop closes; turning points give way to them. */
    void end() {
        endLine();
        for (List<Section> line : lines) {
            uses.put(line.get(0).back.point, 1);
            if (closing(line) >= 0) {
                uses.put(line.get(closing(line)).ahead.point, 1);
            }
        }
        lines.forEach(this::add);
        if (!renamed.isEmpty()) {
            survey.job()
                    .warn(message(
                            "In {0}, the {1|number|numbers} {1} {1|is|are} used again,"
                                    + " seemingly for other turning points,"
                                    + " which get names such as {2}#2. Where they are one point, rename them back.",
                            survey.file(), renamed, renamed.iterator().next()));
        }
    }
}
