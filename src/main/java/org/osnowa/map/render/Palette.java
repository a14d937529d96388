package org.osnowa.map.render;

import java.awt.Color;
import java.util.function.IntUnaryOperator;

/** How a style's colours, which are meant for paper, are shown. */
public enum Palette {
    PAPER,
    /** Light and dark change places, and hues stay. Pictures keep their own colours. */
    DARK;

    private static final int DARKEST = 34;
    private static final int LIGHTEST = 245;

    public Color of(Color colour) {
        if (this == PAPER) {
            return colour;
        }
        int red = colour.getRed();
        int green = colour.getGreen();
        int blue = colour.getBlue();
        int shift = 255 - Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
        IntUnaryOperator flipped = part -> DARKEST + (part + shift) * (LIGHTEST - DARKEST) / 255;
        return new Color(
                flipped.applyAsInt(red), flipped.applyAsInt(green), flipped.applyAsInt(blue), colour.getAlpha());
    }

    public Color ground() {
        return of(Color.WHITE);
    }
}
