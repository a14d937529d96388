package org.osnowa.report;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.Account;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.layers.LayerBuilder;

/** A job's account of what it read, for JSON and for people. */
public final class AccountTables {
    private static final int MOST_LINES = 12;

    private AccountTables() {}

    /** Returns the values with {@code unused}, and with {@code instrument_check} where there was one. */
    public static Values addedTo(Values values, Account account) {
        if (!account.checks().isEmpty()) {
            values.rows(
                    "instrument_check",
                    new LayerBuilder<>("instrument_check", account.checks())
                            .text("file", Account.Check::file)
                            .integer("compared", Account.Check::compared)
                            .real("worst", check -> Decimals.rounded(check.worst(), 6))
                            .table());
        }
        return values.rows(
                "unused",
                new LayerBuilder<>("unused", account.unused())
                        .text("file", Account.Unused::file)
                        .text("what", item -> item.what().toString())
                        .integer("count", Account.Unused::count)
                        .table());
    }

    /** A sentence for each field file that was checked. */
    public static List<String> verdicts(Account account) {
        return account.checks().stream()
                .map(check -> check.verdict().toString())
                .toList();
    }

    /** A line for each thing that was not used. */
    public static List<String> lines(Account account) {
        return account.unused().stream()
                .map(item -> item.file() + ": " + item.what() + (item.count() == 1 ? "" : " (" + item.count() + ")"))
                .toList();
    }

    /** To follow a command's summary; empty where there is nothing to say. */
    public static String asText(Account account) {
        List<String> unused = lines(account);
        List<String> lines = new ArrayList<>(verdicts(account));
        if (!unused.isEmpty()) {
            lines.add(tr("Not used") + ":");
            unused.stream().limit(MOST_LINES).forEach(line -> lines.add("  " + line));
        }
        if (unused.size() > MOST_LINES) {
            lines.add("  " + tr("and {0} more, which the JSON lists", unused.size() - MOST_LINES));
        }
        return lines.isEmpty() ? "" : "\n" + String.join("\n", lines) + "\n";
    }

    /** For the window: each check, and then one note whose details list all that was not used. */
    public static List<Message> notes(Account account) {
        List<String> unused = lines(account);
        return Stream.concat(
                        account.checks().stream().map(Account.Check::verdict),
                        unused.isEmpty()
                                ? Stream.of()
                                : Stream.of(message("Not used: {0}", String.join(";\n", unused))))
                .toList();
    }
}
