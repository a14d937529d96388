package org.osnowa.project.settings;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.Optional;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.SettingFile;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.io.geoid.GeoidFile;
import org.osnowa.tool.Parameter;

/** The geoid that the user names: a constant in metres, or the file of a grid, which is read only when needed. */
public record GeoidChoice(SettingFile source) implements SettingFile.Holder<GeoidChoice> {
    public static final Parameter<GeoidChoice> PARAMETER = Parameter.of(
            "geoid",
            "Geoid",
            "N|FILE",
            "Its height above the ellipsoid in metres, or a grid: GeoTIFF, GTX, ISG or a list of nodes.",
            text -> new GeoidChoice(SettingFile.named(text)));

    @Override
    public Optional<SettingFile> file() {
        return Decimals.parse(text()).isPresent() ? Optional.empty() : Optional.of(source);
    }

    @Override
    public GeoidChoice withFile(SettingFile other) {
        return new GeoidChoice(other);
    }

    @Override
    public String text() {
        return source.text();
    }

    /** For coordinates on this ellipsoid. */
    public Geoid read(Ellipsoid ellipsoid, Job job) {
        if (file().isPresent() && !ellipsoid.isGeocentric()) {
            job.warn(message(
                    "Geoid grids usually count from GRS 80, but these coordinates are on another"
                            + " ellipsoid. Make sure that {0} is made for their datum.",
                    text()));
        }
        return file().<Geoid>map(file -> GeoidFile.read(file, job))
                .orElseGet(() -> new Geoid.Constant(Decimals.require(text())));
    }

    /** Throws {@link IllegalArgumentException} where the geoid has no value. */
    public static double undulation(Geoid geoid, Position geographic) {
        double undulation = geoid.undulation(geographic);
        if (Double.isNaN(undulation)) {
            throw new IllegalArgumentException(tr(
                    "the geoid has no value at latitude {0}, longitude {1}: that is outside its grid, or on a void",
                    Decimals.fixed(geographic.north(), 5), Decimals.fixed(geographic.east(), 5)));
        }
        return undulation;
    }
}
