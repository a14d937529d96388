package org.osnowa.io.csv;

import static org.osnowa.core.Message.later;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.osnowa.core.IntList;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.core.Place;
import org.osnowa.io.table.SpreadsheetText;

/** The rows of a text without quotation marks. It keeps only where the cells end, since a large table has millions. */
final class UnquotedLines extends AbstractList<TextLine> implements RandomAccess {
    private final String text;
    private final String source;
    private final char separator;

    /** For each row, the place before it and the place after each of its cells. */
    private final IntList bounds = new IntList();

    private final IntList firstBounds = new IntList();
    private final IntList numbers = new IntList();

    UnquotedLines(String text, char separator, String source, Job job) {
        this.text = text;
        this.source = source;
        this.separator = separator;
        for (int at = 0, number = 1; at < text.length(); number++) {
            job.stopIfCancelled();
            int start = at;
            int first = bounds.size();
            bounds.add(at - 1);
            for (char letter; at < text.length() && (letter = text.charAt(at)) != '\n' && letter != '\r'; at++) {
                if (letter == separator) {
                    bounds.add(at);
                }
            }
            bounds.add(at);
            at += text.startsWith("\r\n", at) ? 2 : 1;
            if (Character.isLetterOrDigit(text.charAt(start)) || counts(line(number, first, bounds.size()))) {
                firstBounds.add(first);
                firstBounds.add(bounds.size());
                numbers.add(number);
            }
        }
    }

    boolean mayHoldCommas() {
        return separator != ',' && text.indexOf(',') >= 0;
    }

    private boolean counts(TextLine line) {
        return line.filled() > 0 && !line.isComment(isEmpty());
    }

    private TextLine line(int number, int first, int end) {
        return new TextLine(
                new Place(source, later("line"), number),
                new LazyList<>(
                        end - first - 1,
                        k -> SpreadsheetText.unguarded(TextLine.trimmed(
                                text.substring(bounds.get(first + k) + 1, bounds.get(first + k + 1))))));
    }

    @Override
    public TextLine get(int index) {
        return line(
                numbers.get(Objects.checkIndex(index, size())),
                firstBounds.get(2 * index),
                firstBounds.get(2 * index + 1));
    }

    @Override
    public int size() {
        return numbers.size();
    }
}
