package org.osnowa.calc;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What a calculation makes of {@code --table}, whose columns are named as its options are. */
public enum TableUse {
    NONE(""),
    /** Each row is a calculation of its own. */
    CASES("A row for each calculation; its columns are named as the options are."),
    /** Each column is the list that one option takes. */
    LISTS("The lists, as columns that are named as their options are.");

    private final String help;

    TableUse(String help) {
        this.help = help;
    }

    Parameter<Path> parameter() {
        return Parameter.inputFile("table", "Values from a file", help);
    }

    /** An option that the row leaves empty keeps its value from the command line. */
    static Arguments ofRow(Arguments options, List<Parameter<?>> parameters, Schema schema, Row row) {
        Arguments arguments = options;
        for (Parameter<?> parameter : parameters) {
            String text = cell(parameter, schema, row);
            arguments = text.isEmpty() ? arguments : arguments.with(parameter, text);
        }
        return arguments;
    }

    /** Only the end of a column may be empty, or else the lists would slip against each other. */
    static Arguments ofColumns(Arguments options, List<Parameter<?>> parameters, Layer table) {
        Arguments arguments = options;
        for (Parameter<?> parameter : parameters) {
            List<String> cells = table.rows().stream()
                    .map(row -> cell(parameter, table.schema(), row))
                    .toList();
            int gap = cells.indexOf("");
            if (gap >= 0 && cells.stream().skip(gap).anyMatch(cell -> !cell.isEmpty())) {
                throw new DataException(table.rows().get(gap).place().says(message("{0} is empty", parameter.name())));
            }
            arguments = gap == 0 || cells.isEmpty() ? arguments : arguments.with(parameter, cells);
        }
        return arguments;
    }

    /** A point may also have two columns, such as a_north and a_east; the angles' unit may be in the column unit. */
    private static String cell(Parameter<?> parameter, Schema schema, Row row) {
        String name = parameter.name().replace('-', '_');
        OptionalDouble north = row.number(schema.indexOf(name + "_north"));
        OptionalDouble east = row.number(schema.indexOf(name + "_east"));
        if (north.isPresent() && east.isPresent()) {
            return Decimals.shortest(east.getAsDouble()) + "," + Decimals.shortest(north.getAsDouble());
        }
        return Stream.of(name, parameter.name(), parameter.equals(Inputs.ANGLES) ? "unit" : name)
                .map(column -> row.name(schema.indexOf(column)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
