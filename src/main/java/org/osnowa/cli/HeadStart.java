package org.osnowa.cli;

import java.util.List;
import org.osnowa.core.Background;

/** Sets up on another core what a small adjustment needs last, while the first core still reads its files. */
final class HeadStart {
    private static final List<String> SLOW_TO_SET_UP = List.of(
            "java.lang.runtime.ObjectMethods",
            "java.util.concurrent.ForkJoinPool",
            "org.apache.commons.math3.util.FastMath$ExpFracTable",
            "org.apache.commons.math3.util.FastMath$ExpIntTable",
            "org.apache.commons.math3.util.FastMath$lnMant",
            "org.apache.commons.math3.special.Gamma",
            "java.math.BigDecimal",
            "com.fasterxml.jackson.core.JsonFactory",
            "com.fasterxml.jackson.core.json.UTF8JsonGenerator",
            "com.fasterxml.jackson.core.io.schubfach.MathUtils");

    private HeadStart() {}

    static void begin() {
        Background.daemons("osnowa-head-start")
                .newThread(() -> SLOW_TO_SET_UP.forEach(HeadStart::setUp))
                .start();
    }

    private static void setUp(String name) {
        try {
            Class.forName(name);
        } catch (ClassNotFoundException renamed) {
            // The job only takes longer.
        }
    }
}
