package org.osnowa.core;

/**
 * Where in the user's files something stands.
 *
 * @param table the file, with the layer where the file holds several
 * @param counted what the number counts there: line, record or feature
 */
public record Place(String table, String counted, long number) {
    /** For what was made in memory. */
    public static final Place NOWHERE = new Place("", "", 0);

    /** The message, preceded by this place. */
    public String says(String message) {
        return table.isEmpty() ? Words.capitalised(message) : this + ": " + message;
    }

    /** For where the place is evident. */
    public static String removedFrom(String message) {
        return message.replaceFirst("^[^\\n]*?, (line|record|feature|row|new row) \\d+: ", "");
    }

    @Override
    public String toString() {
        return table.isEmpty() ? "" : table + ", " + counted + " " + number;
    }
}
