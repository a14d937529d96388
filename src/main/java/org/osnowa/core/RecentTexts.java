package org.osnowa.core;

import org.jspecify.annotations.Nullable;

/** Lets equal texts that come close together share one object: a table repeats its names, types and units. */
public final class RecentTexts {
    private static final int SLOTS = 1 << 14;

    private final @Nullable String[] recent = new String[SLOTS];

    public String shared(String text) {
        int slot = text.hashCode() & (SLOTS - 1);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        recent[slot] = text;
        return text;
    }
}
