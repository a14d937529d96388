package org.osnowa.io.geojson;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.io.table.Row;

/** A value of a JSON text, as a tree. */
sealed interface Json {
    /** A String, a Long, a Double, a Boolean or null. */
    record Single(@Nullable Object value) implements Json {}

    record Items(List<Json> items) implements Json {}

    record Members(Map<String, Json> members) implements Json {}

    /** The value that starts at the parser's present token. */
    static Json read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Items(items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Json> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return new Members(members);
        }
        return new Single(
                switch (parser.currentToken()) {
                    case VALUE_STRING -> parser.getText();
                    case VALUE_NUMBER_INT ->
                        parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                                ? parser.getText()
                                : (Object) parser.getLongValue();
                    case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    default -> null;
                });
    }

    default Json get(String name) {
        return this instanceof Members object ? object.members.getOrDefault(name, new Single(null)) : new Single(null);
    }

    default List<Json> list() {
        return this instanceof Items array ? array.items : List.of();
    }

    /** For a table: an array or an object becomes its text. */
    default @Nullable Object cell() {
        return this instanceof Single single ? single.value : written();
    }

    default String text() {
        return Row.asText(cell());
    }

    private String written() {
        if (this instanceof Members object) {
            return object.members.entrySet().stream()
                    .map(member ->
                            quoted(member.getKey()) + ":" + member.getValue().written())
                    .collect(joining(",", "{", "}"));
        }
        if (this instanceof Single single) {
            return single.value instanceof String text ? quoted(text) : String.valueOf(single.value);
        }
        return list().stream().map(Json::written).collect(joining(",", "[", "]"));
    }

    private static String quoted(String text) {
        return '"'
                + new String(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                        .quoteAsString(text))
                + '"';
    }
}
