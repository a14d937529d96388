package org.osnowa.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.osnowa.core.DataException;

/** All coordinate systems that have a name or a code, for choosing one. */
public record Catalogue(List<Item> items) {
    /** The definition is as {@link Crs#parse} takes it. */
    public record Item(String definition, String name) {}

    /** Takes seconds. Osnowa's own names come first. */
    public static Catalogue load() {
        List<Item> items = new ArrayList<>(NamedSystems.names().stream()
                .map(name -> {
                    Crs crs = Crs.parse(name);
                    return new Item(
                            name,
                            crs.name()
                                    + (crs.epsgCode().isPresent() ? ", " + crs.definition() : "")
                                    + (name.matches("PL-.*|WIG") && !crs.name().contains("Poland") ? " (Poland)" : ""));
                })
                .toList());
        try {
            CRSAuthorityFactory epsg = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
            for (Set<String> codes :
                    List.of(epsg.getAuthorityCodes(ProjectedCRS.class), epsg.getAuthorityCodes(GeographicCRS.class))) {
                for (String code : codes) {
                    if (code.matches("\\d{4,5}")) {
                        items.add(new Item("EPSG:" + code, String.valueOf(epsg.getDescriptionText(code))));
                    }
                }
            }
        } catch (FactoryException problem) {
            throw new DataException("The EPSG database cannot be read: " + problem.getMessage(), problem);
        }
        return new Catalogue(items);
    }

    /** Those that have every word in their code or name. */
    public List<Item> matching(String words) {
        List<String> wanted =
                Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+", -1)).toList();
        return items.stream()
                .filter(item -> wanted.stream()
                        .allMatch((item.definition + " " + item.name).toLowerCase(Locale.ROOT)::contains))
                .toList();
    }
}
