package org.osnowa.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Words;

/**
 * The default deviations of the observations that name an instrument.
 *
 * @param centring null where the general one counts
 */
public record Instrument(
        String name,
        Map<ObservationType, Deviation> deviations,
        @Nullable Centring centring) {
    public static final String CENTRING = "centring";

    private static final Pattern ITEM = Pattern.compile("(?i)\\s+(?=[a-z]+\\s*=)");

    /** Reads {@code S7: direction=3cc distance=1mm+2ppm centring=1mm,2mm}. */
    public static Instrument parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 1 || !text.contains("=")) {
            throw new IllegalArgumentException(tr("'{0}' is not {1}", text, "S7: direction=3cc distance=1mm+2ppm"));
        }
        Map<ObservationType, Deviation> deviations = new EnumMap<>(ObservationType.class);
        Centring centring = null;
        for (String item : ITEM.split(text.substring(colon + 1).strip(), -1)) {
            String[] sides = item.split("\\s*=\\s*", 2);
            String value = sides[sides.length - 1];
            if (sides[0].equalsIgnoreCase(CENTRING)) {
                centring = Centring.parse(value);
            } else {
                ObservationType type = Words.constant(ObservationType.class, sides[0]);
                deviations.put(type, Deviation.of(type, value));
            }
        }
        // Makers state one accuracy of distances, whether or not they are laid flat.
        Optional.ofNullable(deviations.get(ObservationType.DISTANCE))
                .ifPresent(distance -> deviations.putIfAbsent(ObservationType.SLOPE, distance));
        return new Instrument(text.substring(0, colon).strip(), deviations, centring);
    }

    public Deviation deviation(ObservationType type) {
        return requireNonNull(deviations.get(type));
    }

    public boolean isNamed(String other) {
        return name.equalsIgnoreCase(other);
    }

    /** With what it does not state taken from the general one. */
    public Instrument over(Instrument general) {
        Map<ObservationType, Deviation> all = new EnumMap<>(general.deviations);
        all.putAll(deviations);
        return new Instrument(name, all, centring == null ? general.centring : centring);
    }
}
