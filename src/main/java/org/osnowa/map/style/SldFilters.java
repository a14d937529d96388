package org.osnowa.map.style;

import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.IntFunction;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.filter.FilterFactoryImpl;
import org.osnowa.io.xml.SafeXml;
import org.w3c.dom.Element;

/** Reads the filters and expressions of OGC Filter Encoding 1.0 that styles commonly use. */
final class SldFilters {
    static final FilterFactory FACTORY = new FilterFactoryImpl();

    private SldFilters() {}

    /** Throws {@link IllegalArgumentException} for an operator that it does not know. */
    static Filter filter(Element element) {
        List<Element> parts = SafeXml.children(element);
        IntFunction<Expression> operand = i -> expression(part(element, parts, i));
        return switch (element.getLocalName()) {
            case "Filter" -> filter(part(element, parts, 0));
            case "And" -> FACTORY.and(parts.stream().map(SldFilters::filter).toList());
            case "Or" -> FACTORY.or(parts.stream().map(SldFilters::filter).toList());
            case "Not" -> FACTORY.not(filter(part(element, parts, 0)));
            case "PropertyIsNull" -> FACTORY.isNull(operand.apply(0));
            case "PropertyIsEqualTo" -> FACTORY.equals(operand.apply(0), operand.apply(1));
            case "PropertyIsNotEqualTo" -> FACTORY.notEqual(operand.apply(0), operand.apply(1));
            case "PropertyIsLessThan" -> FACTORY.less(operand.apply(0), operand.apply(1));
            case "PropertyIsLessThanOrEqualTo" -> FACTORY.lessOrEqual(operand.apply(0), operand.apply(1));
            case "PropertyIsGreaterThan" -> FACTORY.greater(operand.apply(0), operand.apply(1));
            case "PropertyIsGreaterThanOrEqualTo" -> FACTORY.greaterOrEqual(operand.apply(0), operand.apply(1));
            case "PropertyIsBetween" -> FACTORY.between(operand.apply(0), operand.apply(1), operand.apply(2));
            default -> throw new IllegalArgumentException(element.getLocalName());
        };
    }

    /** A property's name, or an element that holds a literal or one such name. */
    static Expression expression(Element element) {
        List<Element> parts = SafeXml.children(element);
        if (element.getLocalName().equals("PropertyName")) {
            return FACTORY.property(element.getTextContent().strip());
        }
        if (parts.size() > 1 || element.getLocalName().equals("Function")) {
            throw new IllegalArgumentException(element.getLocalName());
        }
        return parts.isEmpty() ? FACTORY.literal(element.getTextContent().strip()) : expression(parts.get(0));
    }

    private static Element part(Element element, List<Element> parts, int index) {
        if (index >= parts.size()) {
            throw new IllegalArgumentException(tr("{0} without its operands", element.getLocalName()));
        }
        return parts.get(index);
    }
}
