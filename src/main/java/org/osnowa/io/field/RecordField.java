package org.osnowa.io.field;

import org.jspecify.annotations.Nullable;

/** One field of a record, and what became of it. */
final class RecordField {
    final String name;
    final String text;
    boolean used;

    @Nullable
    Reason reason;

    RecordField(String name, String text) {
        this.name = name;
        this.text = text;
    }

    void use() {
        used = true;
    }

    /** This also undoes an earlier use. */
    void dismiss(Reason why) {
        used = false;
        reason = why;
    }
}
