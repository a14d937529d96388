package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;

/** Reports what a reader left of a field file's records. What it left without a reason is a warning too. */
final class FieldAccount {
    private static final int LONGEST_QUOTE = 40;

    /** @param reason null where the reader gave none */
    private record Group(
            String kind, boolean whole, @Nullable Reason reason) {}

    private record Left(Place first, Set<String> names, List<String> values) {}

    private final Map<Group, Left> groups = new LinkedHashMap<>();

    private FieldAccount() {}

    static void report(List<FieldLine> lines, Path file, Job job) {
        FieldAccount account = new FieldAccount();
        lines.forEach(account::add);
        account.groups.forEach((group, left) -> {
            Message why = group.reason == null ? message("not understood") : group.reason.words();
            Message records = group.kind.isEmpty() ? message("records") : message("records {0}", group.kind);
            Message what = group.whole
                    ? message("{0}: {1}", records, why)
                    : message("{1|field|fields} {1} of {0}: {2}", records, left.names, why);
            job.account().add(new Account.Unused(file.toString(), what, left.values.size(), left.values));
            if (group.reason == null) {
                job.warn(left.first.says(warning(group, left)));
            }
        });
    }

    private static Message warning(Group group, Left left) {
        String first = left.values.get(0).strip().replaceAll("\\s+", " ");
        String quote = first.length() > LONGEST_QUOTE ? first.substring(0, LONGEST_QUOTE) + "…" : first;
        return group.whole
                ? message(
                        "{0} {0|record|records} that may hold measurements"
                                + " {0|is|are} not read; this is the first: '{1}'.",
                        left.values.size(), quote)
                : message(
                        "the {0|field|fields} {0} {0|is|are} not understood,"
                                + " and may change what {0|its|their} record means: '{1}'.",
                        left.names, quote);
    }

    private void add(FieldLine line) {
        if (line.isUnread() || line.dismissed() != null) {
            left(new Group(line.kind(), true, line.isUnread() ? null : line.dismissed()), line)
                    .values
                    .add(line.contents());
            return;
        }
        line.unusedFields().forEach(field -> {
            Left left = left(new Group(line.kind(), false, field.reason), line);
            left.names.add(field.name);
            left.values.add(field.text);
        });
    }

    private Left left(Group group, FieldLine line) {
        return groups.computeIfAbsent(group, any -> new Left(line.place(), new LinkedHashSet<>(), new ArrayList<>()));
    }
}
