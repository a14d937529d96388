package org.osnowa.io.table;

/** How a layer is drawn: the same style as SLD 1.0 and as QGIS's QML. */
public record LayerStyle(String sld, String qml) {}
