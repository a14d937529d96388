package org.osnowa.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;

/** Streams values as JSON in UTF-8, one row of a table to a line. */
public final class JsonOutput {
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
                    writeRows(((Values.Rows) entry.getValue()).layer(), json, job);
                }
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeRows(Layer layer, JsonGenerator json, Job job) throws IOException {
        List<SerializableString> names = layer.schema().columnNames().stream()
                .<SerializableString>map(com.fasterxml.jackson.core.io.SerializedString::new)
                .toList();
        json.writeStartArray();
        for (Row row : layer.readAhead()) {
            job.stopIfCancelled();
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
        json.writeEndArray();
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
            json.writeRaw(json.getOutputContext().getParent().inRoot() ? ",\n " : ",");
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
