package org.osnowa.io.table;

import java.util.Locale;
import java.util.Set;

/** One attribute of a layer. */
public record Column(String name, ColumnType type) {
    /** The name itself or, if that is taken in any letter case, with a number after it; it is then noted as taken. */
    public static String unusedName(String name, Set<String> takenInLowerCase) {
        String unused = name;
        for (int number = 2; !takenInLowerCase.add(unused.toLowerCase(Locale.ROOT)); number++) {
            unused = name + "_" + number;
        }
        return unused;
    }
}
