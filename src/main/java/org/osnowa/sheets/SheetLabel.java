package org.osnowa.sheets;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;

/**
 * A label that may mean sheets at two scales.
 *
 * @param scale the one that the user asked for, if any
 * @param ofScan whether it is a file's name
 */
public record SheetLabel(String text, @Nullable Integer scale, boolean ofScan) {
    /** The scale decides. Without it there is a warning, unless the label is written just as its sheet's own. */
    public Sheet in(SheetSeries series, Job job) {
        List<Sheet> readings = series.readings(text, job);
        Optional<Sheet> asked = readings.stream()
                .filter(sheet -> scale != null && sheet.scale() == scale)
                .findFirst();
        if (asked.isPresent()
                || readings.size() == 1
                || (!ofScan && readings.get(0).name().equals(text.strip()))) {
            return asked.orElse(readings.get(0));
        }
        Sheet taken = readings.get(ofScan && !readings.get(0).name().equals(text.strip()) ? 1 : 0);
        Sheet other = readings.get(1 - readings.indexOf(taken));
        job.warn(message(
                "'{0}' is read as {1} at 1:{2}. It may also be {3} at 1:{4}; {--scale} decides.",
                text, taken.name(), taken.scale(), other.name(), other.scale()));
        return taken;
    }
}
