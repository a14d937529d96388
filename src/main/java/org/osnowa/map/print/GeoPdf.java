package org.osnowa.map.print;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;

/** A page's georeference, as ISO 32000-2 defines it and GDAL reads it. */
final class GeoPdf {
    private GeoPdf() {}

    /**
     * Places the document's last page.
     *
     * @param toPage from the system's coordinates to millimetres on the page
     * @param map the outline of the map on the page
     */
    static void place(PDDocument document, Crs crs, Similarity toPage, List<Position> map) throws IOException {
        Envelope box = Reprojection.bounds(map.stream());
        double squared = toPage.scale() * toPage.scale();
        Similarity fromPage = new Similarity(toPage.to(), toPage.from(), -toPage.u() / squared, toPage.v() / squared);
        DoubleFunction<Position> shares = k -> new Position(k == 1 || k == 2 ? 1 : 0, k >= 2 ? 1 : 0);
        List<Position> corners = DoubleStream.of(0, 1, 2, 3).mapToObj(shares).toList();
        COSDictionary system = dictionary("Type", crs.isGeographic() ? "GEOGCS" : "PROJCS");
        system.setString("WKT", crs.wkt());
        crs.epsgCode().ifPresent(code -> system.setInt("EPSG", code));
        COSDictionary measure = dictionary("Type", "Measure");
        measure.setName("Subtype", "GEO");
        measure.setItem("GCS", system);
        measure.setItem(
                "LPTS",
                numbers(corners.stream().flatMapToDouble(corner -> DoubleStream.of(corner.east(), corner.north()))));
        measure.setItem(
                "Bounds",
                numbers(map.stream()
                        .flatMapToDouble(at -> DoubleStream.of(
                                (at.east() - box.getMinX()) / box.getWidth(),
                                (at.north() - box.getMinY()) / box.getHeight()))));
        measure.setItem(
                "GPTS",
                numbers(corners.stream()
                        .map(corner -> new Position(
                                box.getMinY() + corner.north() * box.getHeight(),
                                box.getMinX() + corner.east() * box.getWidth()))
                        .map(fromPage::apply)
                        .map(crs.projection()::toGeographic)
                        .flatMapToDouble(degrees -> DoubleStream.of(degrees.north(), degrees.east()))));
        COSDictionary viewport = dictionary("Type", "Viewport");
        viewport.setItem(
                "BBox",
                numbers(DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                        .map(PdfPage::points)));
        viewport.setItem("Measure", measure);
        document.getPage(document.getNumberOfPages() - 1)
                .getCOSObject()
                .setItem(COSName.getPDFName("VP"), new COSArray(List.of(viewport)));
    }

    private static COSDictionary dictionary(String key, String name) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setName(key, name);
        return dictionary;
    }

    /** As text, since PDFBox's own numbers are floats, which hold a latitude only to half a metre. */
    private static COSArray numbers(DoubleStream values) throws IOException {
        COSArray array = new COSArray();
        for (double value : values.toArray()) {
            array.add(new COSFloat(Decimals.fixed(value, 10)));
        }
        return array;
    }
}
