package it.geosolutions.imageio.utilities;

/**
 * Stands in for ImageIO-Ext's class of this name, which needs Java Advanced Imaging. Its TIFF reader asks only this.
 */
public final class ImageIOUtilities {
    private ImageIOUtilities() {}

    public static boolean isSkipExternalFilesLookup() {
        return true;
    }
}

