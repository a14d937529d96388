package org.osnowa.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.FileNames;
import org.osnowa.io.table.FileProblem;
import org.osnowa.io.table.Limits;
import org.osnowa.io.table.TextEncoding;

/** Reads a {@code .dbf} with JavaDBF, in the encoding that its {@code .cpg}, its language byte or its text shows. */
final class DbfReader {
    private static final int LANGUAGE_BYTE = 29;
    /** "The writer's own code page", which says nothing. */
    private static final int ANSI = 0x57;

    private static final int LONG_DIGITS = 18;

    /** The columns, and each record's values; a deleted record has none. */
    record Table(List<Column> columns, List<Optional<List<@Nullable Object>>> records) {}

    private DbfReader() {}

    static Table read(Path file, @Nullable Charset asked, Job job) {
        try {
            byte[] bytes = Limits.bytesOf(file);
            int headerBytes = checkedHeaderLength(bytes);
            Charset charset = asked != null ? asked : charset(file, bytes, headerBytes, job);
            try (DBFReader reader = new DBFReader(new ByteArrayInputStream(bytes), charset, true)) {
                return records(reader, LongFieldNames.read(file), bytes, headerBytes);
            }
        } catch (IOException | DBFException | IllegalArgumentException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static int checkedHeaderLength(byte[] bytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < 33
                || header.getChar(8) < 33
                || header.getChar(10) == 0
                || header.getChar(8) + Integer.toUnsignedLong(header.getInt(4)) * header.getChar(10) > bytes.length) {
            throw new IOException("it is not a DBF table, or it ends too early");
        }
        return header.getChar(8);
    }

    private static Table records(DBFReader reader, UnaryOperator<String> fullName, byte[] bytes, int headerBytes)
            throws IOException {
        // Showing deleted records keeps them in step with the shapes; JavaDBF then adds a first field for the mark.
        List<Column> columns = IntStream.range(1, reader.getFieldCount())
                .mapToObj(reader::getField)
                .map(field -> new Column(fullName.apply(field.getName()), type(field)))
                .toList();
        int recordBytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar(10);
        if (1
                                + IntStream.range(1, reader.getFieldCount())
                                        .map(i -> reader.getField(i).getLength())
                                        .sum()
                        != recordBytes
                || bytes[headerBytes - 1] > 0x0d) {
            throw new IOException("its fields do not add up to its records");
        }
        List<Optional<List<@Nullable Object>>> records = new ArrayList<>();
        while (records.size() < reader.getRecordCount()) {
            Object[] record = next(reader, records.size() + 1);
            List<@Nullable Object> values = new ArrayList<>(columns.size());
            int at = headerBytes + records.size() * recordBytes + 1;
            for (int i = 0; i < columns.size(); at += reader.getField(++i).getLength()) {
                ColumnType type = columns.get(i).type();
                values.add(type == ColumnType.DATE ? date(bytes, at) : value(record[i + 1], type));
            }
            records.add(Boolean.TRUE.equals(record[0]) ? Optional.empty() : Optional.of(values));
        }
        return new Table(columns, records);
    }

    private static Object[] next(DBFReader reader, int number) throws IOException {
        try {
            return Optional.ofNullable(reader.nextRecord())
                    .orElseThrow(() -> new IOException("it ends before record " + number));
        } catch (DBFException problem) {
            throw new IOException("record " + number + ": " + problem.getMessage(), problem);
        }
    }

    private static ColumnType type(DBFField field) {
        return switch (field.getType()) {
            case NUMERIC ->
                field.getDecimalCount() == 0 && field.getLength() <= LONG_DIGITS + 2
                        ? ColumnType.INTEGER
                        : ColumnType.REAL;
            case LONG, AUTOINCREMENT -> ColumnType.INTEGER;
            case FLOATING_POINT, DOUBLE, CURRENCY -> ColumnType.REAL;
            case LOGICAL -> ColumnType.BOOLEAN;
            case DATE -> ColumnType.DATE;
            default -> ColumnType.TEXT;
        };
    }

    private static @Nullable Object value(@Nullable Object stored, ColumnType type) {
        if (stored instanceof Number number) {
            boolean whole = type == ColumnType.INTEGER && number.doubleValue() == (double) number.longValue();
            return whole ? (Object) number.longValue() : (Object) number.doubleValue();
        }
        if (stored instanceof Date moment) {
            return moment.toInstant()
                    .atZone(ZoneId.systemDefault())
                    .toLocalDateTime()
                    .toString();
        }
        return "".equals(stored) ? null : stored;
    }

    /** From the digits themselves: JavaDBF makes a day of the zeros that stand for no date. */
    private static @Nullable String date(byte[] bytes, int at) {
        String digits = new String(bytes, at, Math.min(8, bytes.length - at), UTF_8);
        return digits.matches("(?!0{8})\\d{8}") ? digits.replaceFirst("(....)(..)", "$1-$2-") : null;
    }

    private static Charset charset(Path file, byte[] bytes, int headerBytes, Job job) throws IOException {
        Path cpg = FileNames.companion(file, "cpg");
        byte[] text = Arrays.copyOfRange(bytes, headerBytes, bytes.length);
        if (Files.exists(cpg)) {
            String name = new String(Files.readAllBytes(cpg), UTF_8)
                    .replace("\ufeff", "")
                    .strip();
            Optional<Charset> declared = codePage(name).filter(charset -> TextEncoding.isValid(text, charset));
            if (declared.isPresent()) {
                return declared.get();
            }
            job.warn(cpg + " names the encoding '" + name + "', which does not fit the table.");
        }
        int language = bytes[LANGUAGE_BYTE] & 0xff;
        Charset marked = language == 0 || language == ANSI ? null : DBFCharsetHelper.getCharsetByByte(language);
        if (marked != null) {
            return marked;
        }
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == 0 ? (byte) ' ' : text[i];
        }
        return TextEncoding.of(text, file, job);
    }

    /** ESRI writes {@code 1250}, {@code ANSI 1250}, {@code 88592} or {@code 65001}. */
    private static Optional<Charset> codePage(String name) {
        String java = name.replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^8859-?", "ISO-8859-")
                .replaceFirst("^(\\d+)$", "cp$1");
        try {
            return Optional.of(Charset.forName(java));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
