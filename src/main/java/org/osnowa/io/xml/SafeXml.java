package org.osnowa.io.xml;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.osnowa.core.DataException;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Parses XML without fetching anything: no external entities and no external DTD. */
public final class SafeXml {
    private static final int DEEPEST = 100;

    private SafeXml() {}

    /** The root element. */
    public static Element parse(String xml, String source) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
            return builder.parse(new org.xml.sax.InputSource(new StringReader(xml)))
                    .getDocumentElement();
        } catch (SAXParseException problem) {
            throw new DataException(
                    new Place(source, later("line"), problem.getLineNumber()).says(Message.plain(problem.getMessage())),
                    problem);
        } catch (ParserConfigurationException | SAXException | IOException problem) {
            throw new DataException(message("{0} cannot be read: {1}", source, problem.getMessage()), problem);
        }
    }

    public static List<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    public static Stream<Element> children(Element parent, String name) {
        return children(parent).stream().filter(child -> name.equals(child.getLocalName()));
    }

    public static Optional<Element> child(Element parent, String name) {
        return children(parent, name).findFirst();
    }
}
