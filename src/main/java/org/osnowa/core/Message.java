package org.osnowa.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user, kept as a value until it is shown in the {@link Language} of the moment.
 *
 * <p>The key is the English wording. In it <code>{0}</code> is the first argument, a collection being written as a
 * list; <code>{0|point|points}</code> is the form that suits that number or the size of that collection; and
 * <code>{--crs}</code> is a setting that may cure the problem.
 */
public record Message(String key, List<Object> arguments, Place place) {
    static final Pattern MARKUP = Pattern.compile("\\{(?:(\\d)(?:\\|([^{}]*))?|--([a-z-]+))}");

    private static final String SENTENCE = "{capitalised}";

    /** An argument that names points, so that the window can go to them. */
    public record Points(List<String> ids) {}

    /** An argument for a setting whose name the key cannot give. */
    public record Setting(String name) {}

    public static Message message(String key, @Nullable Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Message::frozen).toList(), Place.NOWHERE);
    }

    /** Words that are not to be translated, such as a plug-in's. */
    public static Message plain(@Nullable String text) {
        return message("{0}", text);
    }

    /** Translated at once, for text that is shown now and means nothing to the program. */
    public static String tr(String key, @Nullable Object... arguments) {
        return message(key, arguments).toString();
    }

    /** Marks a key that is kept in English, and given to {@link #tr} where it is shown. */
    public static String later(String key) {
        return key;
    }

    public static Points points(Collection<String> ids) {
        return new Points(List.copyOf(ids));
    }

    public static Points points(String id) {
        return new Points(List.of(id));
    }

    private static Object frozen(@Nullable Object argument) {
        if (argument instanceof Collection<?> items) {
            return items.stream().map(Message::frozen).toList();
        }
        return argument instanceof Message
                        || argument instanceof Points
                        || argument instanceof Setting
                        || argument instanceof Place
                ? argument
                : String.valueOf(argument);
    }

    /** Beginning with a capital letter. */
    public Message capitalised() {
        return message(SENTENCE, this);
    }

    public Message at(Place other) {
        return new Message(key, arguments, other);
    }

    /** The names of the settings that it recommends. */
    public List<String> cures() {
        return parts().flatMap(part -> part instanceof Message message
                        ? MARKUP.matcher(message.key)
                                .results()
                                .map(found -> found.group(3))
                                .filter(Objects::nonNull)
                        : part instanceof Setting setting ? Stream.of(setting.name) : Stream.empty())
                .distinct()
                .toList();
    }

    /** The ids of the points that it is about. */
    public List<String> pointIds() {
        return parts().flatMap(part -> part instanceof Points named ? named.ids.stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** Its own place, and those among its arguments. */
    public Set<Place> places() {
        return parts().map(part -> part instanceof Message message
                        ? message.place
                        : part instanceof Place named ? named : Place.NOWHERE)
                .filter(any -> !any.isNowhere())
                .collect(Collectors.toSet());
    }

    /** Itself, and all arguments however deep. */
    private Stream<Object> parts() {
        return Stream.concat(
                Stream.of(this),
                arguments.stream()
                        .<Object>flatMap(
                                argument -> argument instanceof List<?> items ? items.stream() : Stream.of(argument))
                        .flatMap(part -> part instanceof Message inner ? inner.parts() : Stream.of(part)));
    }

    /** With every text among its arguments, and the table of its place, changed so. */
    public Message renaming(UnaryOperator<String> change) {
        return new Message(
                key,
                arguments.stream().map(argument -> renamed(argument, change)).toList(),
                new Place(change.apply(place.table()), place.counted(), place.number()));
    }

    private static Object renamed(Object argument, UnaryOperator<String> change) {
        return argument instanceof Message inner
                ? inner.renaming(change)
                : argument instanceof String || argument instanceof Place
                        ? change.apply(argument.toString())
                        : argument;
    }

    @Override
    public String toString() {
        if (key.equals(SENTENCE)) {
            return Words.capitalised(arguments.get(0).toString());
        }
        Language language = Language.current();
        String text = MARKUP.matcher(language.wording(key))
                .replaceAll(found -> Matcher.quoteReplacement(filled(found, language)));
        return place.table().isEmpty() ? text : place + ": " + text;
    }

    private String filled(MatchResult markup, Language language) {
        if (markup.group(3) != null) {
            return "--" + markup.group(3);
        }
        int number = Integer.parseInt(markup.group(1));
        if (number >= arguments.size()) {
            return markup.group();
        }
        Object argument = arguments.get(number) instanceof Points named ? named.ids : arguments.get(number);
        if (markup.group(2) != null) {
            String[] forms = markup.group(2).split("\\|", -1);
            String count = String.valueOf(argument instanceof List<?> items ? items.size() : argument);
            // Two forms are those for one and for several, in any language.
            return forms[forms.length == 2 ? (count.equals("1") ? 0 : 1) : language.pluralForm(count)];
        }
        if (argument instanceof List<?> items) {
            return Words.list(items.stream().map(String::valueOf).toList());
        }
        return argument instanceof Setting setting ? "--" + setting.name : argument.toString();
    }
}
