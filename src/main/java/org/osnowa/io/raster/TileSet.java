package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;

/** A picture that comes as small ones, on grids of several sizes. */
public abstract class TileSet implements Picture {
    /** Half the side of the square that Web Mercator makes of the world. */
    protected static final double WORLD = Math.PI * 6_378_137;

    private static final int MOST_TILES = 400;

    /** Tiles are counted from its north-west corner. A pixel's height is its north, and its width its east. */
    public record Grid(int zoom, Position corner, Position pixel, int width, int height) {
        public static Grid ofTheWeb(int zoom, int side) {
            double pixel = 2 * WORLD / side / (1L << zoom);
            return new Grid(zoom, new Position(WORLD, -WORLD), new Position(pixel, pixel), side, side);
        }

        Envelope tilesOver(Envelope window) {
            Envelope exact = Patch.moved(window, Patch.inverse(toWorld(0, 0)));
            return new Envelope(
                    Math.floor(exact.getMinX() / width), Math.ceil(exact.getMaxX() / width),
                    Math.floor(exact.getMinY() / height), Math.ceil(exact.getMaxY() / height));
        }

        AffineTransform toWorld(double column, double row) {
            return new AffineTransform(
                    pixel.east(),
                    0,
                    0,
                    -pixel.north(),
                    corner.east() + column * width * pixel.east(),
                    corner.north() - row * height * pixel.north());
        }
    }

    public record Tile(Grid grid, long column, long row) {
        public Envelope bounds() {
            return Patch.moved(
                    new Envelope(0, grid.width, 0, grid.height), grid.toWorld((double) column, (double) row));
        }
    }

    /** From the coarsest to the finest. */
    protected abstract List<Grid> grids();

    /** The encoded pictures of those that there are. */
    protected abstract Map<Tile, byte[]> fetch(List<Tile> tiles, boolean patient, Job job);

    /** For messages. */
    protected abstract String source();

    /** Beyond this there are no tiles. */
    protected Envelope reach() {
        return bounds();
    }

    @Override
    public double pixelSize() {
        return grids().get(grids().size() - 1).pixel.east();
    }

    @Override
    public Optional<Patch> patch(Envelope window, double size, boolean patient, Job job) {
        Envelope wanted = window.intersection(reach());
        if (wanted.getArea() == 0) {
            return Optional.empty();
        }
        int level = IntStream.range(0, grids().size())
                .filter(k -> grids().get(k).pixel.east() < 1.4 * size)
                .findFirst()
                .orElse(grids().size() - 1);
        while (level > 0 && grids().get(level).tilesOver(wanted).getArea() > MOST_TILES) {
            level--;
        }
        Grid grid = grids().get(level);
        Envelope range = grid.tilesOver(wanted);
        if (range.getArea() > MOST_TILES) {
            job.warn(message("{0} has no overviews, and is drawn only in closer views.", source()));
            return Optional.empty();
        }
        int across = (int) range.getWidth();
        int down = (int) range.getHeight();
        long left = (long) range.getMinX();
        long top = (long) range.getMinY();
        List<Tile> tiles = IntStream.range(0, across * down)
                .mapToObj(k -> new Tile(grid, left + k % across, top + k / across))
                .toList();
        BufferedImage image = new BufferedImage(across * grid.width, down * grid.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        fetch(tiles, patient, job)
                .forEach((tile, bytes) -> graphics.drawImage(
                        decoded(bytes)
                                .orElseThrow(() -> new DataException(
                                        message("The tiles of {0} are neither PNG nor JPEG.", source()))),
                        (int) (tile.column - left) * grid.width,
                        (int) (tile.row - top) * grid.height,
                        grid.width,
                        grid.height,
                        null));
        graphics.dispose();
        return Optional.of(new Patch(image, grid.toWorld(range.getMinX(), range.getMinY())).thinnedTo(size));
    }

    protected static Optional<BufferedImage> decoded(byte[] bytes) {
        try {
            return Optional.ofNullable(ImageIO.read(
                            new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))))
                    .map(image -> Shading.of(image, Double.NaN).colours(image, Job.unwatched()));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
