package org.osnowa.io.csv;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.osnowa.core.Account;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.table.ColumnNames;

/** What people type around a table's rows: a second row of the header, and a footer. */
final class Margins {
    private static final Pattern UNIT =
            Pattern.compile("(?i)[\\[(]?(m|mm|km|ft|g|gon|grad|c|cc|mgon|deg|dms|min|sec|°|'|′|\"|″)[\\])]?");
    private static final Pattern FOOTER = Pattern.compile(
            "(?iu)(razem|suma|ogółem|total|sum|sporządzi|sprawdzi|pomierzy|obliczy|prepared|checked)\\S*[:\\s].*");

    private Margins() {}

    /** With a second row taken into the names: units, as in {@code X [m]}, or the parts of a heading that spans. */
    static Header withSecondRow(Header header, List<TextLine> lines) {
        if (header.assumed() || header.firstRow() >= lines.size() || !isSecondRow(lines.get(header.firstRow()))) {
            return header;
        }
        TextLine lower = lines.get(header.firstRow());
        List<String> names = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < Math.max(header.names().size(), lower.cells().size()); i++) {
            String upper = i < header.names().size() ? header.names().get(i) : "";
            String part = isBlank(lower.cell(i)) ? "" : lower.cell(i);
            spanning = upper.isEmpty() && !part.isEmpty() ? spanning : upper;
            if (part.isEmpty()) {
                names.add(upper);
            } else if (UNIT.matcher(part).matches()) {
                names.add(spanning + " [" + part.replaceAll("[\\[\\]()]", "") + "]");
            } else {
                names.add(Collections.frequency(lower.cells(), part) > 1 ? spanning + " " + part : part);
            }
        }
        return new Header(names, header.firstRow() + 1, false);
    }

    /** It has nothing under the first heading, and else only units and names of columns. */
    static boolean isSecondRow(TextLine line) {
        return isBlank(line.cell(0))
                && line.cells().stream().anyMatch(cell -> !isBlank(cell))
                && line.cells().stream()
                        .allMatch(cell -> isBlank(cell)
                                || UNIT.matcher(cell).matches()
                                || ColumnNames.countKnown(List.of(ColumnNames.withoutUnit(cell))) > 0
                                || ColumnNames.typeNamed(cell).isPresent());
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty() || cell.equals("-") || cell.equals("[-]");
    }

    /** Where the rows end. Only a line that begins as footers do is one, since a point may have any name. */
    static int end(List<TextLine> lines, int first, Job job) {
        int end = lines.size();
        while (end > first
                && FOOTER.matcher(String.join(" ", lines.get(end - 1).cells()).strip())
                        .matches()
                && (lines.get(end - 1).filled() == 1
                        || lines.get(end - 1).cell(0).endsWith(":"))) {
            Place footer = lines.get(--end).place();
            Account.warn(job, footer.table(), 1, footer.says(message("skipped as a footer below the table.")));
        }
        return end;
    }
}
