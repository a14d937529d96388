package org.osnowa.io.xml;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.RecentTexts;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;

/**
 * An XML element with the line that it stands on, which a DOM would lose.
 *
 * @param asked the attributes that a reader has looked up in any element of this name
 */
public record Tag(
        String name,
        Map<String, String> attributes,
        StringBuilder text,
        List<Tag> children,
        Place place,
        Set<String> asked) {
    private static final int DEEPEST = 16;
    private static final Pattern DECLARED = Pattern.compile("\\A[^>]*?<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    /** Neither a DTD nor an external entity is ever fetched. */
    public static Tag parse(Path file, Job job) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String source = file.toString();
        RecentTexts texts = new RecentTexts();
        Map<String, Set<String>> asked = new HashMap<>();
        Deque<Tag> open = new ArrayDeque<>(
                List.of(new Tag("", Map.of(), new StringBuilder(), new ArrayList<>(), Place.NOWHERE, Set.of())));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(decoded(file, job)));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Tag tag = started(
                            xml,
                            texts,
                            new Place(source, later("line"), xml.getLocation().getLineNumber()),
                            asked.computeIfAbsent(xml.getLocalName(), any -> new HashSet<>()));
                    if (open.size() > DEEPEST) {
                        throw tag.problem(tr("the elements are nested too deeply"));
                    }
                    open.getFirst().children.add(tag);
                    open.push(tag);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                        && (open.getFirst().name.equals("cov-mat")
                                || !xml.getText().isBlank())) {
                    open.getFirst().text.append(xml.getText());
                }
            }
            return open.getFirst().children.get(0);
        } catch (XMLStreamException problem) {
            String reason = String.valueOf(problem.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new DataException(
                    new Place(
                                    source,
                                    "line",
                                    problem.getLocation() == null
                                            ? 1
                                            : Math.max(1, problem.getLocation().getLineNumber()))
                            .says(reason),
                    problem);
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static Tag started(XMLStreamReader xml, RecentTexts texts, Place place, Set<String> asked) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            // One with a prefix belongs to XML or to its schema, not to the format.
            if (requireNonNullElse(xml.getAttributePrefix(i), "").isEmpty()) {
                attributes.put(
                        xml.getAttributeLocalName(i),
                        texts.shared(xml.getAttributeValue(i).strip()));
            }
        }
        return new Tag(
                xml.getLocalName(), Map.copyOf(attributes), new StringBuilder(0), new ArrayList<>(0), place, asked);
    }

    /** Decoded here, because Gama's names for code pages, such as cp-1250, are not XML's. */
    private static String decoded(Path file, Job job) throws IOException {
        byte[] bytes = Limits.bytesOf(file);
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        String name = declared.find() ? declared.group(1) : "";
        Charset charset;
        try {
            charset = name.isEmpty()
                    ? TextEncoding.of(bytes, file, job)
                    : Charset.forName(name.replaceFirst("(?i)^cp-", "cp"));
        } catch (IllegalArgumentException unknown) {
            throw new IOException(tr("its encoding '{0}' is unknown", name), unknown);
        }
        if (!TextEncoding.isValid(bytes, charset)) {
            throw new IOException(tr("it is not in the encoding {0} that it declares", charset));
        }
        return new String(bytes, charset).replaceFirst("\\A\ufeff?\\s*", "");
    }

    /** Lists the attributes, here and within, that no reader has asked for. */
    public void accountForRest(Job job) {
        Map<List<String>, List<String>> left = new LinkedHashMap<>();
        collectRest(left);
        left.forEach((names, values) -> job.account()
                .add(new Account.Unused(
                        place.table(),
                        message("the attribute {0} of <{1}>", names.get(0), names.get(1)),
                        values.size(),
                        values)));
    }

    private void collectRest(Map<List<String>, List<String>> left) {
        attributes.forEach((attribute, value) -> {
            if (!asked.contains(attribute) && !attribute.equals("version")) {
                left.computeIfAbsent(List.of(attribute, name), any -> new ArrayList<>())
                        .add(value);
            }
        });
        children.forEach(child -> child.collectRest(left));
    }

    public Optional<String> find(String attribute) {
        asked.add(attribute);
        return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isEmpty());
    }

    public String required(String attribute) {
        return find(attribute).orElseThrow(() -> problem(tr("<{0}> lacks the attribute {1}", name, attribute)));
    }

    public Optional<Double> findNumber(String attribute) {
        return find(attribute).map(value -> number(attribute));
    }

    public double number(String attribute) {
        return Decimals.parse(required(attribute))
                .orElseThrow(() -> problem(tr("{0} '{1}' is not a number", attribute, required(attribute))));
    }

    public double[] numbers(String words, String what) {
        return Arrays.stream(words.strip().split("\\s+", -1))
                .mapToDouble(word ->
                        Decimals.parse(word).orElseThrow(() -> problem(tr("'{0}' in {1} is not a number", word, what))))
                .toArray();
    }

    public DataException problem(String message) {
        return new DataException(place.says(message));
    }

    public DataException unexpectedIn(Tag parent) {
        return problem(tr("<{0}> is not expected in <{1}>", name, parent.name));
    }
}
