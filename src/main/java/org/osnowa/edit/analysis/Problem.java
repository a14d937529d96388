package org.osnowa.edit.analysis;

import java.util.List;
import java.util.regex.Pattern;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.edit.change.Selection;
import org.osnowa.project.settings.SettingNames;

/**
 * Something about a network that the user should see.
 *
 * @param where what it concerns, which may be nothing on the map
 */
public record Problem(Kind kind, Message message, Selection where) {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) +(?=[\\p{Lu}“„])|\\n");
    private static final int SHORTEST_SUMMARY = 20;
    private static final int LONGEST_SUMMARY = 90;

    public Problem(Kind kind, String text, Selection where) {
        this(kind, Message.plain(text), where);
    }

    /** With the forms' words for settings. */
    public String text() {
        return SettingNames.plain(message.toString(), List.of());
    }

    /** Its first sentence, or as much of that as comes before a colon, without the place in a file. */
    public String summary() {
        String text = SettingNames.plain(message.at(Place.NOWHERE).toString(), List.of());
        String sentence = SENTENCE_END.split(text, 2)[0];
        int colon = sentence.indexOf(": ", SHORTEST_SUMMARY);
        return Words.capitalised(
                sentence.length() > LONGEST_SUMMARY && colon > 0 ? sentence.substring(0, colon) + "." : sentence);
    }

    public boolean hasDetails() {
        return !summary().equalsIgnoreCase(text());
    }
    /** Worst first. */
    public enum Kind {
        ERROR,
        UNDETERMINED,
        CONTROL,
        REJECTED,
        SUSPECT,
        TOLERANCE,
        TEST,
        NOTE
    }
}
