package org.osnowa.map;

import static org.osnowa.core.Message.message;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.ClippedRaster;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.Warp;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.style.Look;

/** A picture, warped onto each view. */
public final class RasterLayer implements MapLayer {
    private record Drawn(Viewport view, double density, BufferedImage image, List<Message> warnings) {}

    private final String name;
    private final Picture picture;
    private final @Nullable Crs own;
    private final @Nullable Crs mapCrs;
    private final Reprojection fromMap;
    private final Envelope bounds;
    private final float opacity;

    /** An edit draws the map anew, but need not read the picture again. */
    private volatile @Nullable Drawn last;

    /** A picture without a system is taken to be in the map's. */
    public static RasterLayer of(String name, Picture picture, @Nullable Crs mapCrs, Job job) {
        return new RasterLayer(name, picture, picture.crs() != null ? picture.crs() : mapCrs, mapCrs, 1, job);
    }

    private RasterLayer(String name, Picture picture, @Nullable Crs own, @Nullable Crs mapCrs, float opacity, Job job) {
        this.name = name;
        this.picture = picture;
        this.own = own;
        this.mapCrs = mapCrs;
        this.opacity = opacity;
        Envelope box = picture.bounds();
        Reprojection toMap = own == null || mapCrs == null || box.isNull()
                ? Reprojection.NONE
                : Reprojection.between(own, mapCrs, () -> box, job);
        Envelope reached = new Envelope();
        for (int k = 0; k < 9 && !box.isNull(); k++) {
            try {
                reached.expandToInclude(Shapes.point(toMap.apply(new Position(
                                box.getMinY() + Math.floorDiv(k, 3) * box.getHeight() / 2,
                                box.getMinX() + k % 3 * box.getWidth() / 2)))
                        .getCoordinate());
            } catch (DataException beyondTheProjection) {
                // Tiles of the whole world reach further than the map's system does.
            }
        }
        bounds = reached;
        fromMap = own == null || mapCrs == null
                ? Reprojection.NONE
                : Reprojection.between(mapCrs, own, () -> reached, job);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    @Override
    public RasterLayer reprojected(Crs from, Crs to, Job job) {
        return new RasterLayer(name, picture, own != null ? own : from, to, opacity, job);
    }

    @Override
    public RasterLayer looking(Look look, Job job) {
        return look.opacity() == opacity
                ? this
                : new RasterLayer(name, picture, own, mapCrs, (float) look.opacity(), job);
    }

    @Override
    public boolean isLoading() {
        return picture.isLoading();
    }

    @Override
    public List<String> notices() {
        Drawn drawn = last;
        return Stream.concat(
                        picture.notices().stream(),
                        drawn == null ? Stream.of() : drawn.warnings.stream().map(Message::toString))
                .toList();
    }

    /** As a GeoTIFF in the map's system. */
    public void write(Path file, Geometry outline, double pixelSize, Job job) throws IOException {
        if (picture.holdsNumbers()) {
            job.warn(message(
                    "{0} holds numbers, such as heights; what is written are only their shades of grey.", name));
        }
        new ClippedRaster(outline, ClippedRaster.upright(pixelSize), mapCrs, fromMap::apply).write(file, picture, job);
    }

    public float opacity() {
        return opacity;
    }

    /** The view at so many image pixels to one of its own; clear where the picture is not. */
    public BufferedImage warped(Viewport view, double density, boolean patient, Job job) {
        Drawn known = last;
        if (!patient && known != null && known.view.equals(view) && known.density == density && !picture.isLoading()) {
            return known.image;
        }
        Job own = patient ? job : job.part();
        BufferedImage image = new Warp(
                        (int) Math.ceil(view.width() * density),
                        (int) Math.ceil(view.height() * density),
                        at -> fromMap.apply(view.at(at.east() / density, at.north() / density)))
                .of(picture, patient, own);
        if (!patient) {
            last = new Drawn(view, density, image, own.messages());
        }
        return image;
    }
}
