package org.osnowa.io.csv;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.core.Decimals;
import org.osnowa.core.Place;

/** One row of a text file or a worksheet, its cells without padding. */
public record TextLine(Place place, List<String> cells) {
    public static String trimmed(String cell) {
        return cell.indexOf('\u00a0') < 0
                ? cell.strip()
                : cell.replaceAll("^[\\s\u00a0]+|[\\s\u00a0]+$", "").strip();
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public int filled() {
        return cells.size() - Collections.frequency(cells, "");
    }

    /** A rule of dashes counts as one. Below the first line, #5 with further cells is a name. */
    public boolean isComment(boolean first) {
        if (cell(0).startsWith("--") || cell(0).startsWith("==")) {
            return String.join("", cells).matches("[-=+]+");
        }
        return cell(0).startsWith("#") && (first || filled() == 1 || cell(0).startsWith("# ") || cell(0).equals("#"));
    }

    boolean isNumber(int index) {
        return Decimals.parse(cell(index)).isPresent();
    }

    boolean hasNumber() {
        return IntStream.range(0, cells.size()).anyMatch(this::isNumber);
    }
}
