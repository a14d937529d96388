package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Unit;

/**
 * A line of a GSI file. Its words should have 16 or 24 characters: an index, a unit, a sign and a value. Real exports
 * also have short heads, doubled blanks, a digit too few and decimal points, so a word that is out of place is found by
 * its pattern.
 */
final class GsiBlock {
    private static final Pattern HEAD = Pattern.compile("(?<=^|\\s)\\d\\d[\\d.]{0,5}[+-]");
    private static final Pattern USUAL_HEAD = Pattern.compile("\\d\\d.{4}[+-]");
    private static final int HEAD_LENGTH = 7;

    private final FieldLine line;
    private final FieldJob survey;

    /** Each word's head by its index, without the sign. */
    private final Map<Integer, String> heads = new LinkedHashMap<>();

    GsiBlock(FieldLine line, FieldJob survey) {
        this.line = line.splitAs("");
        this.survey = survey;
        boolean wide = line.text().stripLeading().startsWith("*");
        String text = line.text().stripLeading().substring(wide ? 1 : 0);
        int digits = wide ? 16 : 8;
        if (!putEvenWords(text.stripTrailing(), HEAD_LENGTH + digits + 1)) {
            putUnevenWords(text, digits);
        }
    }

    /** Text may hold blanks and look like a word, so the places come first. */
    private boolean putEvenWords(String text, int width) {
        for (int at = 0; at < text.length(); at += width) {
            if (at + width - 1 > text.length()
                    || !USUAL_HEAD.matcher(text).region(at, text.length()).lookingAt()
                    || (at + width - 1 < text.length() && text.charAt(at + width - 1) != ' ')) {
                return false;
            }
        }
        for (int at = 0; at < text.length(); at += width) {
            put(text.substring(at, at + HEAD_LENGTH - 1), text.substring(at + HEAD_LENGTH - 1, at + width - 1));
        }
        return true;
    }

    private void putUnevenWords(String text, int digits) {
        List<MatchResult> found = HEAD.matcher(text).results().toList();
        if (found.isEmpty() || found.get(0).start() > 0) {
            throw damaged(text.split("\\s", 2)[0]);
        }
        for (int k = 0; k < found.size(); k++) {
            MatchResult head = found.get(k);
            boolean last = k == found.size() - 1;
            String value = text.substring(
                    head.end() - 1, last ? text.length() : found.get(k + 1).start());
            // A last word that lacks several digits, and the blank after them, was cut off, and would be far too small.
            if (last && !value.endsWith(" ") && value.length() < digits && !value.contains(".")) {
                throw damaged(text.substring(head.start()));
            }
            put(text.substring(head.start(), head.end() - 1), value.stripTrailing());
        }
    }

    private void put(String head, String value) {
        // Words 11 and 41 have a block's number where others have a third digit.
        boolean three = head.length() > 2
                && Character.isDigit(head.charAt(2))
                && !head.startsWith("11")
                && !head.startsWith("41");
        int index = Integer.parseInt(head.substring(0, three ? 3 : 2));
        heads.putIfAbsent(index, head);
        line.put(Integer.toString(index), value);
    }

    private DataException damaged(String word) {
        return line.problem(message("the word '{0}' is damaged or cut short", word.strip()));
    }

    FieldLine line() {
        return line;
    }

    boolean has(int index) {
        return heads.containsKey(index);
    }

    /** Takes a word as text, without its sign and its padding of zeros; empty where it is missing. */
    String text(int index) {
        line.take(Integer.toString(index));
        return peek(index);
    }

    /** The same without taking it. */
    String peek(int index) {
        return has(index)
                ? line.peek(Integer.toString(index))
                        .substring(1)
                        .replaceFirst("^0+(?=.)", "")
                        .strip()
                : "";
    }

    /** Dismisses the words from one index to another, unless they are used. */
    void dismiss(Reason reason, int from, int to) {
        line.dismissRest(
                reason, name -> name.matches("\\d+") && Integer.parseInt(name) >= from && Integer.parseInt(name) <= to);
    }

    /** Takes a word as a length or an angle. Null where it is missing, or is dashes. */
    @Nullable
    Reading reading(int index) {
        String name = Integer.toString(index);
        String value = line.take(name);
        if (!has(index) || value.endsWith("-")) {
            return null;
        }
        double number = Decimals.parse(value).stream()
                .filter(any -> Math.abs(any) < 1e12)
                .findAny()
                .orElseThrow(() -> damaged(heads.get(index) + value));
        // A value with a decimal point is in whole units.
        IntToDoubleFunction places = count -> value.contains(".") ? number : number / Math.pow(10, count);
        return line.takenAs(
                name,
                switch (unitOf(index)) {
                    case '0', '.' -> new Reading(places.applyAsDouble(3), Unit.M);
                    case '6' -> new Reading(places.applyAsDouble(4), Unit.M);
                    case '8' -> new Reading(places.applyAsDouble(5), Unit.M);
                    case '1' -> new Reading(places.applyAsDouble(3), survey.feet());
                    case '7' -> new Reading(places.applyAsDouble(4), survey.feet());
                    case '2' -> new Reading(places.applyAsDouble(5), Unit.GON);
                    case '3' -> new Reading(places.applyAsDouble(5), Unit.DEG);
                    case '4' ->
                        line.parsed(
                                value.contains(".")
                                        ? value
                                        : BigDecimal.valueOf((long) number, 5).toPlainString(),
                                Unit.DMS);
                    case '5' -> Reading.ofMils(places.applyAsDouble(4));
                    default -> throw damaged(heads.get(index) + value);
                });
    }

    /** A short head that has lost its unit takes that of the line's other lengths or angles. */
    private char unitOf(int index) {
        String head = requireNonNull(heads.get(index));
        char unit = head.length() > 3 ? head.charAt(head.length() - 1) : '.';
        boolean angular = index == 21 || index == 22;
        if (unit == '.' && head.length() < HEAD_LENGTH - 1) {
            unit = (angular ? Stream.of(21, 22) : Stream.of(84, 85, 86, 81, 82, 83, 88, 87, 31, 32))
                    .map(heads::get)
                    .filter(other -> other != null && other.length() == HEAD_LENGTH - 1)
                    .map(other -> other.charAt(other.length() - 1))
                    .findFirst()
                    .orElse(unit);
        }
        if (angular != (unit >= '2' && unit <= '5')) {
            throw line.problem(
                    message("the word '{0}' has no unit that suits it", head + line.peek(Integer.toString(index))));
        }
        return unit;
    }

    /** North, east and height, from the index of east. */
    Coordinates coordinates(int east) {
        return new Coordinates(reading(east + 1), reading(east), reading(east + 2));
    }

    /**
     * Takes a height that was typed into a code block, in millimetres unless it has a point. Null for anything else.
     */
    @Nullable
    Reading typedHeight(int index) {
        String typed = peek(index);
        double metres = Decimals.parse(typed).orElse(Double.NaN) / (typed.contains(".") ? 1 : 1000);
        boolean negative = line.peek(Integer.toString(index)).startsWith("-");
        return Math.abs(metres) < 10
                ? line.takenAs(Integer.toString(index), new Reading(negative ? -metres : metres, Unit.M))
                : null;
    }
}
