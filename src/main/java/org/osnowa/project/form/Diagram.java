package org.osnowa.project.form;

import java.util.ArrayList;
import java.util.List;

/** A small figure that shows what a form's fields mean. Places are pixels from its top left corner. */
public final class Diagram {
    public static final int WIDTH = 240;
    public static final int HEIGHT = 116;

    /** Its name stands above it in the figure's upper half, and else below. */
    public record Mark(String name, int x, int y, boolean known) {}

    public record Line(Mark from, Mark to, String label, boolean measured) {}

    /** Clockwise. */
    public record Turn(Mark at, Mark from, Mark to, String label) {}

    private final List<Mark> marks = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Turn> turns = new ArrayList<>();

    public Diagram known(String name, int x, int y) {
        marks.add(new Mark(name, x, y, true));
        return this;
    }

    public Diagram sought(String name, int x, int y) {
        marks.add(new Mark(name, x, y, false));
        return this;
    }

    public Diagram measured(String from, String to, String label) {
        lines.add(new Line(mark(from), mark(to), label, true));
        return this;
    }

    public Diagram dashed(String from, String to, String label) {
        lines.add(new Line(mark(from), mark(to), label, false));
        return this;
    }

    /** With its two arms. */
    public Diagram angle(String at, String from, String to, String label) {
        turns.add(new Turn(mark(at), mark(from), mark(to), label));
        return measured(at, from, "").measured(at, to, "");
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Line> lines() {
        return lines;
    }

    public List<Turn> turns() {
        return turns;
    }

    private Mark mark(String name) {
        return marks.stream().filter(mark -> mark.name.equals(name)).findFirst().orElseThrow();
    }
}
