package org.osnowa.crs.shift;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.SettingFile;
import org.osnowa.core.Words;

/** The way between two datums that a user asks for, in place of the one that would be chosen. */
public sealed interface ShiftChoice extends SettingFile.Holder<ShiftChoice> {
    /**
     * Reads {@code EPSG:1618}, {@code EPSG:1618+EPSG:1623} or a grid's path; else throws {@link
     * IllegalArgumentException}.
     */
    static ShiftChoice parse(String typed) {
        String text = typed.strip();
        if (text.matches("(?i)((EPSG:)?\\d{4,5}\\s*([+,]\\s*|$))+")) {
            return new Listed(Pattern.compile("\\d+")
                    .matcher(text)
                    .results()
                    .map(code -> Integer.parseInt(code.group()))
                    .toList());
        }
        Matcher grid = Pattern.compile("(?i)(?:(forward|inverse):)?(.+\\.gsb)").matcher(text);
        if (!grid.matches()) {
            throw new IllegalArgumentException(
                    tr("'{0}' is neither an EPSG operation, such as EPSG:1618, nor an NTv2 grid (.gsb)", text));
        }
        return new GridFile(
                SettingFile.named(grid.group(2)).absolute(),
                grid.group(1) == null ? Direction.EVIDENT : Words.constant(Direction.class, grid.group(1)));
    }

    /** EPSG's operations, all of which the route must use. */
    record Listed(List<Integer> codes) implements ShiftChoice {
        @Override
        public Optional<SettingFile> file() {
            return Optional.empty();
        }

        @Override
        public ShiftChoice withFile(SettingFile other) {
            return new GridFile(other, Direction.EVIDENT);
        }

        @Override
        public String text() {
            return codes.stream().map(code -> "EPSG:" + code).collect(joining("+"));
        }
    }

    /** An NTv2 file. */
    record GridFile(SettingFile source, Direction direction) implements ShiftChoice {
        @Override
        public Optional<SettingFile> file() {
            return Optional.of(source);
        }

        @Override
        public ShiftChoice withFile(SettingFile other) {
            return new GridFile(other, direction);
        }

        @Override
        public String text() {
            return (direction == Direction.EVIDENT ? "" : Words.keyword(direction) + ":") + source.text();
        }
    }

    /** Whether the data start at the datum that a grid starts from. */
    enum Direction {
        EVIDENT,
        FORWARD,
        INVERSE
    }
}
