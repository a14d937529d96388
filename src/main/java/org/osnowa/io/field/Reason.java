package org.osnowa.io.field;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import org.osnowa.core.Message;

/** Why a reader passes over a record or a field that it knows.  */
enum Reason {
    NOTE(later("notes, codes and times")),
    SETTING(later("settings that change no reading, or are in the readings already")),
    COMPUTED(later("computed by the instrument, and no measurement")),
    QUALITY(later("the instrument's own figures of quality")),
    DELETED(later("deleted or rejected in the field")),
    UNNEEDED(later("needed by no sight")),
    DUMMY(later("dummy coordinates")),
    REPEATED(later("another record counts instead"));

    private final String words;

    Reason(String words) {
        this.words = words;
    }

    Message words() {
        return message(words);
    }
}
