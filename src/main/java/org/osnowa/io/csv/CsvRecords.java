package org.osnowa.io.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.RecentTexts;

/** The header and the rows of delimited text, without titles, comments and empty rows. */
record CsvRecords(List<String> header, List<Line> lines) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_LINES = 30;
    /** Excel's hint in a first line. */
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\\A\"?sep=(.)\"?$", Pattern.MULTILINE);

    record Line(Place place, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        int filled() {
            return cells.size() - Collections.frequency(cells, "");
        }
    }

    static CsvRecords of(String text, Path file, Job job) {
        List<Line> lines = split(text, separator(text), file, job);
        if (lines.isEmpty()) {
            throw new DataException(file + " is empty");
        }
        int first = headerAmong(lines.subList(0, Math.min(SAMPLE_LINES, lines.size())));
        lines.subList(0, first).stream()
                .filter(line -> line.filled() > 1)
                .forEach(line -> job.warn(line.place.says("skipped as a title above the header.")));
        List<String> header = lines.get(first).cells;
        List<Line> rows = lines.subList(first + 1, lines.size());
        for (Line row : rows) {
            if (row.cells.size() > header.size()
                    && row.cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new DataException(row.place.says("the row has " + row.cells.size() + " values but the header has "
                        + header.size() + " columns. Is there a decimal comma, or a separator in a name?"));
            }
        }
        return new CsvRecords(header, rows);
    }

    /** The first line about as wide as the table; but if that holds numbers, it is data under a narrower header. */
    private static int headerAmong(List<Line> lines) {
        int width = lines.stream().mapToInt(Line::filled).max().orElse(0);
        int wide = IntStream.range(0, lines.size())
                .filter(i -> 2 * lines.get(i).filled() > width)
                .findFirst()
                .orElse(0);
        boolean isData = lines.get(wide).cells.stream()
                .anyMatch(cell -> Decimals.parse(cell).isPresent());
        return isData && wide > 0 && lines.get(wide - 1).filled() > 1 ? wide - 1 : wide;
    }

    private static List<Line> split(String text, char separator, Path file, Job job) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        List<Line> lines = new ArrayList<>();
        String source = file.toString();
        RecentTexts texts = new RecentTexts();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                job.stopIfCancelled();
                String[] cells = record.values();
                Arrays.setAll(cells, i -> texts.shared(trimmed(cells[i])));
                Line line = new Line(new Place(source, "line", number), Arrays.asList(cells));
                number = parser.getCurrentLineNumber() + 1;
                // Below the header, #5 with further cells is a name.
                boolean comment = cells[0].startsWith("#")
                        && (lines.isEmpty() || line.filled() == 1 || cells[0].startsWith("# "))
                        && text.charAt((int) record.getCharacterPosition()) != '"';
                if (!comment && line.filled() > 0) {
                    lines.add(line);
                }
            }
        } catch (IOException | UncheckedIOException problem) {
            throw new DataException(
                    new Place(source, "line", number).says("a quotation mark is not closed, or text follows it"),
                    problem);
        }
        return lines;
    }

    private static String trimmed(String cell) {
        return cell.indexOf('\u00a0') < 0
                ? cell.strip()
                : cell.replaceAll("^[\\s\u00a0]+|[\\s\u00a0]+$", "").strip();
    }

    /** The one that most of the first lines hold equally often; a header has no decimal commas to mislead. */
    private static char separator(String text) {
        Matcher hint = SEPARATOR_HINT.matcher(text.substring(0, Math.min(text.length(), 10)));
        if (hint.find()) {
            return hint.group(1).charAt(0);
        }
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE_LINES)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        return (char) SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingDouble(separator -> regularity(sample, separator)))
                .orElseThrow()
                .intValue();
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
