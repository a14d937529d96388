package org.osnowa.io.raster;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.TileSet.Grid;
import org.osnowa.io.raster.TileSet.Tile;

/** The address of an XYZ tile service or of a WMS, and the request for each tile. */
public final class WebAddress {
    private static final int SIDE = 256;
    private static final int DEEPEST_ZOOM = 19;

    /** A WMS is asked for fewer and larger pictures, which cut fewer of its labels. */
    private static final int WMS_SIDE = 512;

    private final String text;
    private final Map<String, String> query = new LinkedHashMap<>();
    private final Crs crs;

    /** Throws {@link IllegalArgumentException} with words for the user. */
    public WebAddress(String typed) {
        text = typed.strip().replace(" ", "%20");
        if (!text.matches("(?i)https?://.+")
                || URI.create(text.replaceAll("[{}|]", "")).getHost() == null) {
            throw new IllegalArgumentException(tr("'{0}' is no address that starts with http:// or https://", typed));
        }
        Stream.of(text.replaceFirst("^[^?]*\\??", "").split("&", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> query.put(
                        pair[0].matches("(?i)layers|styles|format|version|transparent|service|"
                                        + "request|bbox|width|height|[cs]rs")
                                ? pair[0].toUpperCase(Locale.ROOT)
                                : pair[0],
                        pair[1]));
        if (!isXyz() && !query.containsKey("LAYERS")) {
            throw new IllegalArgumentException(
                    tr("the address needs {0} for tiles, or LAYERS=… for a WMS", "{z}/{x}/{y}"));
        }
        crs = isXyz() ? Crs.epsg(3857) : Crs.parse(systemName());
    }

    private boolean isXyz() {
        return text.contains("{z}") && text.contains("{x}") && (text.contains("{y}") || text.contains("{-y}"));
    }

    private String systemName() {
        return java.net.URLDecoder.decode(
                query.getOrDefault("CRS", query.getOrDefault("SRS", "EPSG:3857")), StandardCharsets.UTF_8);
    }

    public String host() {
        return URI.create(text.replaceAll("[{}|]", "")).getHost();
    }

    Crs crs() {
        return crs;
    }

    Envelope reach() {
        return crs.isGeographic()
                ? new Envelope(-180, 180, -90, 90)
                : new Envelope(-TileSet.WORLD, TileSet.WORLD, -TileSet.WORLD, TileSet.WORLD);
    }

    List<Grid> grids() {
        Envelope all = reach();
        return IntStream.rangeClosed(0, isXyz() ? DEEPEST_ZOOM : 22)
                .mapToObj(zoom -> {
                    double pixel = all.getWidth() / WMS_SIDE / (1L << zoom);
                    return isXyz()
                            ? Grid.ofTheWeb(zoom, SIDE)
                            : new Grid(
                                    zoom,
                                    new Position(all.getMaxY(), all.getMinX()),
                                    new Position(pixel, pixel),
                                    WMS_SIDE,
                                    WMS_SIDE);
                })
                .toList();
    }

    URI of(Tile tile) {
        if (isXyz()) {
            return URI.create(text.replace("{z}", "" + tile.grid().zoom())
                    .replace("{x}", "" + tile.column())
                    .replace("{y}", "" + tile.row())
                    .replace("{-y}", "" + ((1L << tile.grid().zoom()) - 1 - tile.row()))
                    .replace("{s}", "a")
                    .replaceAll("\\{\\w*}", "")
                    .replace("|", "%7C"));
        }
        Map<String, String> asked = new LinkedHashMap<>(query);
        Map.of("VERSION", "1.3.0", "STYLES", "", "FORMAT", "image/png", "TRANSPARENT", "TRUE").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(usual -> asked.putIfAbsent(usual.getKey(), usual.getValue()));
        boolean modern = "1.3.0".equals(asked.get("VERSION"));
        asked.keySet().removeAll(List.of("CRS", "SRS"));
        asked.put(modern ? "CRS" : "SRS", systemName());
        asked.put("SERVICE", "WMS");
        asked.put("REQUEST", "GetMap");
        asked.put("WIDTH", "" + WMS_SIDE);
        asked.put("HEIGHT", "" + WMS_SIDE);
        Envelope box = tile.bounds();
        asked.put(
                "BBOX",
                (modern && isNorthFirst()
                                ? DoubleStream.of(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX())
                                : DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
                        .mapToObj(Decimals::shortest)
                        .collect(joining(",")));
        return URI.create(text.replaceFirst("\\?.*", "") + "?"
                + asked.entrySet().stream()
                        .map(pair -> pair.getKey() + "=" + pair.getValue().replace("|", "%7C"))
                        .collect(joining("&")));
    }

    /** WMS 1.3 takes the axes in EPSG's order, which is north first in Poland's systems. */
    private boolean isNorthFirst() {
        try {
            return CRS.getAxisOrder(
                            CRS.decode("urn:ogc:def:crs:EPSG::" + crs.epsgCode().orElse(3857)))
                    == CRS.AxisOrder.NORTH_EAST;
        } catch (FactoryException unknown) {
            throw new DataException(
                    message("GeoTools cannot use {0}: {1}", crs.label(), unknown.getMessage()), unknown);
        }
    }
}
