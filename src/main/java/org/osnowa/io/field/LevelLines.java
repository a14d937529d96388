package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** A staff's reading and its distance. */
    record Staff(
            FieldLine line,
            String point,
            Reading reading,
            @Nullable Reading distance) {}

    private record Section(Staff back, Staff ahead, double rise, boolean intermediate) {}

    private record Visit(String id, double height) {}

    private final FieldJob survey;
    private final List<Staff> backs = new ArrayList<>();
    private final List<Staff> fores = new ArrayList<>();
    /** The backsights of the setup that was last ended, which an intermediate sight may still follow. */
    private List<Staff> lastBacks = List.of();

    /** The heights that the level has stored in this line. */
    private final Map<String, Reading> stored = new HashMap<>();

    /** The sections whose stored heights are still to come. */
    private final List<Section> unchecked = new ArrayList<>();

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
                        || Math.abs(backs.get(0).reading.base() - staff.reading.base()) > SAME_HEIGHT)) {
            endSetup();
        }
        Reading.dismiss(Reason.UNNEEDED, staff.reading, staff.distance);
        backs.add(staff);
    }

    void fore(Staff staff) {
        if (!fores.isEmpty() && !fores.get(0).point.equals(staff.point)) {
            endSetup();
        }
        fores.add(staff);
    }

    void intermediate(Staff staff) {
        List<Staff> behind = backs.isEmpty() ? lastBacks : backs;
        if (behind.isEmpty()) {
            staff.line.reject();
        } else {
            use(behind);
            addSection(new Section(behind.get(0), staff, mean(behind) - staff.reading.base(), true));
        }
    }

    /**
     * A stored height ends a setup only once that has both its sights. The first of a line is its start's, and the
     * others check the reading.
     */
    void heightStored(FieldLine line, String point, Reading height) {
        if (!backs.isEmpty()
                && !fores.isEmpty()
                && unchecked.stream().noneMatch(section -> section.intermediate && section.ahead.point.equals(point))) {
            endSetup();
        }
        if (sections.isEmpty() && backs.isEmpty() && stored.isEmpty()) {
            survey.points().add(line, point, new Coordinates(null, null, height));
        } else {
            Reading.dismiss(Reason.COMPUTED, height);
        }
        for (Section section : unchecked) {
            Reading behind = stored.get(section.back.point);
            if (section.ahead.point.equals(point) && behind != null) {
                Shot shot = new Shot(line, point);
                shot.rise = section.rise;
                survey.check(shot, behind, height);
            }
        }
        unchecked.removeIf(section -> section.ahead.point.equals(point));
        stored.put(point, height);
    }

    private void addSection(Section section) {
        sections.add(section);
        unchecked.removeIf(earlier -> earlier.ahead.point.equals(section.ahead.point));
        unchecked.add(section);
    }

    private void endSetup() {
        if (!backs.isEmpty() && !fores.isEmpty()) {
            use(backs);
            addSection(new Section(backs.get(0), fores.get(0), mean(backs) - mean(fores), false));
            // A section's length comes from the first reading of each staff.
            fores.stream().skip(1).forEach(staff -> Reading.dismiss(Reason.REPEATED, staff.distance));
        } else {
            fores.forEach(staff -> staff.line.reject());
        }
        lastBacks = backs.isEmpty() ? List.of() : List.copyOf(backs);
        backs.clear();
        fores.clear();
    }

    private static void use(List<Staff> backs) {
        backs.forEach(staff -> staff.reading.used());
        Optional.ofNullable(backs.get(0).distance).ifPresent(Reading::used);
    }

    private static double mean(List<Staff> staffs) {
        return staffs.stream()
                .mapToDouble(staff -> staff.reading.base())
                .average()
                .orElseThrow();
    }

    void endLine() {
        endSetup();
        if (!sections.isEmpty()) {
            lines.add(List.copyOf(sections));
        }
        sections.clear();
        stored.clear();
        unchecked.clear();
        lastBacks = List.of();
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
            section.ahead.line.reject();
            return;
        }
        Reading back = section.back.distance;
        Reading ahead = section.ahead.distance;
        survey.add(new FieldRow(section.ahead.line, ObservationType.DH, from, to, new Reading(section.rise, Unit.M)))
                .with(
                        NetworkColumn.LENGTH,
                        back == null || ahead == null
                                ? null
                                : Decimals.rounded((back.base() + ahead.base()) / 1000, 8));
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
