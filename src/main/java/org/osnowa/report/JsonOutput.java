package org.osnowa.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.Job;
import org.osnowa.io.table.ComputedRows;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Streams values as JSON in UTF-8, one row of a table to a line. */
public final class JsonOutput {
    private static final int BATCH = 2048;

    private JsonOutput() {}

    /** The stream stays open. */
    public static void write(Values values, OutputStream out, Job job) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new RowPerLine());
            json.writeStartObject();
            for (Map.Entry<String, Values.Value> entry : values.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                if (entry.getValue() instanceof Values.Single single) {
                    write(single.value(), json);
                } else if (entry.getValue() instanceof Values.Texts texts) {
                    json.writeArray(
                            texts.texts().toArray(String[]::new),
                            0,
                            texts.texts().size());
                } else {
                    writeRows(((Values.Rows) entry.getValue()).layer(), factory, json, out, job);
                }
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** The rows are made here, in order; other threads turn them into text meanwhile. */
    private static void writeRows(Layer layer, JsonFactory factory, JsonGenerator json, OutputStream out, Job job)
            throws IOException {
        json.writeRawValue("[");
        json.flush();
        Deque<CompletableFuture<byte[]>> texts = new ArrayDeque<>();
        int size = layer.rows().size();
        for (int from = 0; from < size; from += BATCH) {
            job.stopIfCancelled();
            List<Row> rows = ComputedRows.cellsOf(layer).subList(from, Math.min(size, from + BATCH)).stream()
                    .map(Row::computed)
                    .toList();
            String lead = from == 0 ? "\n  " : ",\n  ";
            texts.add(Background.start(() -> text(lead, rows, layer.schema(), factory)));
            while (texts.size() > (from + BATCH < size ? 2 : 0)) {
                out.write(Background.join(texts.remove()));
            }
        }
        json.writeRaw(']');
    }

    private static byte[] text(String lead, List<Row> rows, Schema schema, JsonFactory factory) {
        List<SerializedString> names =
                schema.columnNames().stream().map(SerializedString::new).toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(rows.size() * names.size() * 20);
        try (JsonGenerator json = factory.createGenerator(bytes)) {
            json.setRootValueSeparator(new SerializedString(",\n  "));
            json.writeRaw(lead);
            for (Row row : rows) {
                json.writeStartObject();
                for (int i = 0; i < names.size(); i++) {
                    Object value = row.value(i);
                    if (value != null) {
                        json.writeFieldName(names.get(i));
                        write(value, json);
                    }
                }
                json.writeEndObject();
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return bytes.toByteArray();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else {
            json.writeObject(value);
        }
    }

    private static final class RowPerLine extends com.fasterxml.jackson.core.util.MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(",\n ");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw("\n  ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(",\n  ");
        }
    }
}
