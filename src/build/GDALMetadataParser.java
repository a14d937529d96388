package it.geosolutions.imageioimpl.plugins.tiff.gdal;

import java.util.List;

/** Stands in for ImageIO-Ext's class of this name, which needs JAXB. Osnowa reads a grid's scale and offset itself. */
public final class GDALMetadataParser {
    private GDALMetadataParser() {}

    public static GDALMetadata parse(String xml) {
        GDALMetadata nothing = new GDALMetadata();
        nothing.setItems(List.of());
        return nothing;
    }
}
