package org.osnowa.io.csv;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.RecentTexts;
import org.osnowa.io.table.SpreadsheetText;

/** Text split into cells at the separator that it shows, without its comments and empty rows. */
record DelimitedText(List<TextLine> lines, boolean spaced) {
    private static final String SEPARATORS = ",;\t|";
    /** Excel's hint in a first line. */
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\\A\"?sep=(.)\"?$", Pattern.MULTILINE);

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=^| )-?\\d+,\\d+(?= |$)");

    static DelimitedText of(String text, Path file, Job job) {
        char separator = separator(text);
        return separator != ' ' && text.indexOf('"') < 0
                ? new DelimitedText(new UnquotedLines(text, separator, file.toString(), job), false)
                : parsed(text, separator, file, job);
    }

    private static DelimitedText parsed(String text, char separator, Path file, Job job) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .get();
        List<TextLine> lines = new ArrayList<>();
        String source = file.toString();
        RecentTexts texts = new RecentTexts();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                job.stopIfCancelled();
                String[] cells = record.values();
                Arrays.setAll(cells, i -> texts.shared(SpreadsheetText.unguarded(TextLine.trimmed(cells[i]))));
                TextLine line = new TextLine(
                        new Place(source, later("line"), number),
                        separator == ' ' ? words(cells) : Arrays.asList(cells));
                number = parser.getCurrentLineNumber() + 1;
                if (line.filled() > 0
                        && (!line.isComment(lines.isEmpty())
                                || text.charAt((int) record.getCharacterPosition()) == '"')) {
                    lines.add(line);
                }
            }
        } catch (IOException | UncheckedIOException problem) {
            throw new DataException(
                    new Place(source, later("line"), number)
                            .says(message("a quotation mark is not closed, or text follows it")),
                    problem);
        }
        return new DelimitedText(lines, separator == ' ');
    }

    /** A dash stands for an empty cell, and a unit such as [m] belongs to the word before it. */
    private static List<String> words(String[] cells) {
        return Arrays.stream(cells)
                .filter(cell -> !cell.isEmpty() && !cell.equals("[m]") && !cell.equals("(m)"))
                .map(cell -> cell.equals("-") ? "" : cell)
                .toList();
    }

    /** The one that most of the first lines hold equally often; a header has no decimal commas to mislead. */
    private static char separator(String text) {
        Matcher hint = SEPARATOR_HINT.matcher(text.substring(0, Math.min(text.length(), 10)));
        if (hint.find() && SEPARATORS.contains(hint.group(1))) {
            return hint.group(1).charAt(0);
        }
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(Header.SAMPLE_LINES)
                .map(line -> line.replaceAll("\"[^\"]*\"", "_"))
                .toList();
        if (2 * sample.stream().filter(DelimitedText::isSpaced).count() > sample.size()) {
            return ' ';
        }
        // Where commas and another separator are equally regular, the commas are decimal ones.
        return (char) SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingDouble(
                        separator -> regularity(sample, separator) - (separator == ',' ? 0.5 : 0)))
                .orElseThrow()
                .intValue();
    }

    /** At least three words or a name and a height, and no other separator but decimal commas. */
    private static boolean isSpaced(String line) {
        return (line.strip().split(" +", 4).length >= 3 || line.strip().matches("\\S+ +-?\\d+[.,]\\d{2,}"))
                && DECIMAL_COMMA
                        .matcher(line)
                        .replaceAll("")
                        .chars()
                        .noneMatch(letter -> SEPARATORS.indexOf(letter) >= 0);
    }

    private static double regularity(List<String> sample, int separator) {
        Map<Long, Long> linesByCount = sample.stream()
                .map(line -> line.chars().filter(letter -> letter == separator).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return linesByCount.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() + entry.getKey() / 1000.0)
                .max()
                .orElse(0);
    }
}
