package org.osnowa.calc;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.cogo.Form;
import org.osnowa.core.Decimals;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.report.TextTable;

/** The parts of a calculation's report. */
public final class Printing {
    private static final int MOST_ROWS = 60;

    private Printing() {}

    public static String significant(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-7 ? rounded.toPlainString() : rounded.toString();
    }

    static String values(Answer answer) {
        int width = answer.entries().stream()
                .mapToInt(entry -> entry.name().length())
                .max()
                .orElse(0);
        return answer.entries().stream()
                .filter(entry -> !entry.text().isEmpty())
                .map(entry -> "  " + entry.name()
                        + " ".repeat(width + 2 - entry.name().length()) + entry.text() + "\n")
                .collect(joining());
    }

    static String table(Layer layer) {
        int size = layer.rows().size();
        return TextTable.of(
                        layer.schema(),
                        layer.rows().subList(0, Math.min(MOST_ROWS, size)),
                        layer.schema().columnNames(),
                        (column, value) -> value instanceof Double number
                                ? Decimals.fixed(number, column.matches("value|direction") ? 5 : 4)
                                : Row.asText(value))
                + (size > MOST_ROWS
                        ? "  " + tr("and {0} more, which an output file holds", size - MOST_ROWS) + "\n"
                        : "");
    }

    static String form(Form form) {
        List<List<String>> columns = form.squares().stream()
                .flatMap(square -> Stream.of(List.of(square.a(), square.c()), List.of(square.b(), square.d())))
                .map(pair -> pair.stream()
                        .map(value -> Decimals.shortest(Decimals.rounded(value, 7)))
                        .toList())
                .toList();
        IntFunction<String> row = line -> IntStream.range(0, columns.size())
                .mapToObj(k -> {
                    String cell = columns.get(k).get(line);
                    return (k % 2 == 0 ? " | " : "  ")
                            + " "
                                    .repeat(Math.max(
                                            0, columns.get(k).get(1 - line).length() - cell.length()))
                            + cell;
                })
                .collect(joining("", " ", " |"));
        return row.apply(0) + "   f₁ = " + significant(form.first()) + "\n" + row.apply(1) + "   f₂ = "
                + significant(form.second()) + "\n";
    }
}
