package org.osnowa.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * What a job was given and did not use, and how its reading of field files compares with the instruments' own numbers.
 */
public final class Account {
    /**
     * Something in an input that did not reach the result.
     *
     * @param count of the records, fields or rows
     * @param values the texts that were passed over, where they are fields of a record
     */
    public record Unused(String file, Message what, long count, List<String> values) {}

    /**
     * A field file's stored numbers, computed again from Osnowa's reading of it.
     *
     * @param compared the number of sights
     * @param worst the largest difference, in metres
     */
    public record Check(String file, long compared, double worst, Message verdict) {}

    private record Key(String file, Message what) {}

    private record Pending(Unused unused, BooleanSupplier stillUnused) {}

    private final Map<Key, Pending> unused = new LinkedHashMap<>();
    private final Map<String, Check> checks = new LinkedHashMap<>();

    /** A file that is read twice is accounted for once. */
    public void add(Unused item) {
        addUnless(item, () -> false);
    }

    public void add(Object file, Message what, long count) {
        add(new Unused(file.toString(), what, count, List.of()));
    }

    /** Warns of something that is passed over, and lists it in the same words. */
    public static void warn(Job job, Object file, long count, Message warning) {
        job.warn(warning);
        job.account().add(file, warning, count);
    }

    /** For something that counts as unused until the job turns out to have used it. */
    public synchronized void addUnless(Unused item, BooleanSupplier used) {
        unused.put(new Key(item.file, item.what), new Pending(item, () -> !used.getAsBoolean()));
    }

    /** For something that is put to another use after all. */
    public synchronized void remove(Unused item) {
        unused.remove(new Key(item.file, item.what));
    }

    public synchronized void add(Check check) {
        checks.put(check.file, check);
    }

    /** Takes over another account, with the names of its files changed so. */
    public void addAll(Account other, UnaryOperator<String> renaming) {
        other.unused()
                .forEach(item -> add(
                        new Unused(renaming.apply(item.file), item.what.renaming(renaming), item.count, item.values)));
        other.checks()
                .forEach(check -> add(new Check(
                        renaming.apply(check.file), check.compared, check.worst, check.verdict.renaming(renaming))));
    }

    public synchronized List<Unused> unused() {
        return unused.values().stream()
                .filter(item -> item.stillUnused.getAsBoolean())
                .map(Pending::unused)
                .toList();
    }

    public synchronized List<Check> checks() {
        return List.copyOf(checks.values());
    }
}
