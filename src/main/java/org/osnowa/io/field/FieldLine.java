package org.osnowa.io.field;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Unit;

/**
 * One record of a field file, which notes what its reader takes. The reader splits it into named fields. Whatever it
 * neither takes nor dismisses with a reason is reported by {@link FieldAccount}, so nothing can be passed over in
 * silence. Its methods throw {@link DataException}s that name the line.
 */
final class FieldLine {

    /** The fault of a whole file, which leaving out one line would not mend. */
    static final class UnitsUnstated extends DataException {
        private static final long serialVersionUID = 1L;

        private UnitsUnstated(Place place) {
            super(place.says(Message.message("the file does not state its units before its first measurement")));
        }
    }

    private final Place place;
    private final String text;
    private final Map<String, RecordField> fields = new LinkedHashMap<>();
    private String kind = "";
    private boolean split;
    private @Nullable Reason dismissed;
    private boolean rejected;

    FieldLine(Place place, String text) {
        this.place = place;
        this.text = text;
    }

    Place place() {
        return place;
    }

    String text() {
        return text;
    }

    /** Says what kind of record it is. Its fields are then put, and must be all of the rest. */
    FieldLine splitAs(String ofKind) {
        kind = ofKind;
        split = true;
        return this;
    }

    /** A name that recurs gets a number, which no reader asks for. */
    void put(String name, String value) {
        String unused = name;
        for (int number = 2; fields.containsKey(unused); number++) {
            unused = name + " (" + number + ")";
        }
        fields.put(unused, new RecordField(unused, value.strip()));
    }

    /** Puts values under these names in turn; any beyond them go by their places. */
    FieldLine put(List<String> values, String... names) {
        for (int i = 0; i < values.size(); i++) {
            put(i < names.length ? names[i] : Integer.toString(i + 1), values.get(i));
        }
        return this;
    }

    String kind() {
        return kind;
    }

    Set<String> names() {
        return fields.keySet();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** For a record that must reach as far as this field, though that may be blank. */
    FieldLine require(String name) {
        if (!has(name)) {
            throw damaged();
        }
        return this;
    }

    /** Looks at a field without using it. Empty where it is missing. */
    String peek(String name) {
        RecordField field = fields.get(name);
        return field == null ? "" : field.text;
    }

    /** Empty where it is missing. */
    String take(String name) {
        Optional.ofNullable(fields.get(name)).ifPresent(RecordField::use);
        return peek(name);
    }

    /** Takes a number; null for a blank. Degrees, minutes and seconds are packed as DDD.MMSSs. */
    @Nullable
    Reading reading(String name, Unit unit) {
        return peek(name).isEmpty() ? null : takenAs(name, parsed(peek(name), unit));
    }

    /** Takes a field that the reader has made this of. */
    Reading takenAs(String name, Reading reading) {
        take(name);
        return new Reading(reading.value(), reading.unit(), fields.get(name));
    }

    void dismiss(Reason reason, String... names) {
        Stream.of(names).map(fields::get).filter(Objects::nonNull).forEach(field -> field.dismiss(reason));
    }

    /** Those that are not used, and have no other reason. */
    void dismissRest(Reason reason, Predicate<String> names) {
        fields.values().stream()
                .filter(field -> !field.used && field.reason == null && names.test(field.name))
                .forEach(field -> field.dismiss(reason));
    }

    void dismissWhole(Reason reason) {
        dismissed = reason;
    }

    /** For a note whose beginning turns out to be needed. */
    void useOnly(String beginning, Reason forTheRest) {
        dismissed = null;
        put("…", text.strip().substring(beginning.length()));
        dismiss(forTheRest, "…");
    }

    /** For a record that may hold a measurement, and that cannot be used. */
    void reject() {
        rejected = true;
    }

    /** Whether the reader made nothing of it, and gave no reason. */
    boolean isUnread() {
        return rejected
                || (dismissed == null
                        && (!split
                                || (!fields.isEmpty()
                                        && fields.values().stream()
                                                .noneMatch(field -> field.used || field.reason != null))));
    }

    @Nullable
    Reason dismissed() {
        return dismissed;
    }

    /** Those that hold something and are not used. */
    Stream<RecordField> unusedFields() {
        return fields.values().stream().filter(field -> !field.used && !field.text.isEmpty());
    }

    /** All that it holds. */
    String contents() {
        return text.isEmpty()
                ? fields.values().stream().map(field -> field.text).collect(joining(" "))
                : text;
    }

    double number(String word) {
        return Decimals.parse(word.strip()).stream()
                .filter(number -> Math.abs(number) < 1e12)
                .findAny()
                .orElseThrow(() -> problem(message("'{0}' is not a number", word.strip())));
    }

    Reading parsed(String word, Unit unit) {
        double number = number(word);
        if (unit != Unit.DMS) {
            return new Reading(number, unit);
        }
        BigDecimal packed = BigDecimal.valueOf(Math.abs(number));
        int minutes = packed.remainder(BigDecimal.ONE).movePointRight(2).intValue();
        double seconds = packed.movePointRight(2)
                .remainder(BigDecimal.ONE)
                .movePointRight(2)
                .doubleValue();
        if (minutes > 59 || seconds > 60) {
            throw problem(message("'{0}' has more than 59 minutes or 60 seconds", word.strip()));
        }
        return new Reading(Math.copySign(packed.intValue() + minutes / 60.0 + seconds / 3600, number), unit);
    }

    DataException problem(Message message) {
        return new DataException(place.says(message));
    }

    DataException damaged() {
        return problem(message("the record is damaged or cut short"));
    }

    DataException unitsUnstated() {
        return new UnitsUnstated(place);
    }

    DataException unknownSetting(String word) {
        return problem(message("the setting '{0}' is not known", word));
    }
}
