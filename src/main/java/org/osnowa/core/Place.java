package org.osnowa.core;

import static org.osnowa.core.Message.tr;

/**
 * Where in the user's files something stands.
 *
 * @param table the file, with the layer where the file holds several
 * @param counted what the number counts there: line, record or feature
 */
public record Place(String table, String counted, long number) {
    /** For what was made in memory. */
    public static final Place NOWHERE = new Place("", "", 0);

    /** Returns whether it is in no file. */
    public boolean isNowhere() {
        return table.isEmpty() && number == 0;
    }

    /** Returns the message with this place, or as a sentence of its own where there is none. */
    public Message says(Message message) {
        return table.isEmpty() ? message.capitalised() : message.at(this);
    }

    /** Returns the words, preceded by this place. */
    public String says(String message) {
        return table.isEmpty() ? Words.capitalised(message) : this + ": " + message;
    }

    /** Returns English words without the place that {@link #says(String)} put before them. For plug-ins. */
    public static String removedFrom(String message) {
        return message.replaceFirst("^[^\\n]*?, (line|record|feature|row|new row) \\d+: ", "");
    }

    @Override
    public String toString() {
        return table.isEmpty() ? "" : table + ", " + tr(counted) + " " + number;
    }
}
