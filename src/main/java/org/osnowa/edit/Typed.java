package org.osnowa.edit;

import java.util.List;
import java.util.Optional;
import org.osnowa.core.Words;

/** The text that the user gives for a cell of some row. */
public record Typed(String column, String text) {
    static Optional<String> among(List<Typed> cells, String column) {
        return cells.stream()
                .filter(cell -> cell.column.equals(column))
                .reduce((earlier, later) -> later)
                .map(cell -> Words.composed(cell.text.strip()));
    }
}
