package org.osnowa.desktop.widget;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.osnowa.map.render.MapRenderer;

/**
 * The window's icons, drawn as lines on a grid of 16 × 16 in the theme's colour, so that they are sharp at any scale.
 */
public enum Glyph implements Icon {
    NEW("shape 3,1.5 9.5,1.5 13,5 13,14.5 3,14.5; line 9.5,1.5 9.5,5 13,5"),
    OPEN("line 1.5,13 1.5,3 6,3 7.5,5 13,5 13,7.5; shape 1.5,13 4,7.5 15,7.5 12.5,13"),
    SAVE("shape 2,2 12,2 14,4 14,14 2,14; line 5,2 5,6 10.5,6 10.5,2; line 4.5,14 4.5,9.5 11.5,9.5 11.5,14"),
    UNDO("line 5.5,2.5 2,6 5.5,9.5; line 2,6 10.5,6 12.8,7 13.8,9.5 12.8,12 10.5,13 6,13"),
    REDO("line 10.5,2.5 14,6 10.5,9.5; line 14,6 5.5,6 3.2,7 2.2,9.5 3.2,12 5.5,13 10,13"),
    SELECT("shape 4,1.5 12.5,9.5 8.8,9.8 10.6,13.8 8.6,14.6 6.8,10.6 4,13"),
    PAN("line 8,1 8,15; line 1,8 15,8; line 6,3 8,1 10,3; line"
            + " 6,13 8,15 10,13; line 3,6 1,8 3,10; line 13,6 15,8 13,10"),
    ADD_POINT("ring 5.5,10.5 3.5,0; disc 5.5,10.5 1.2,0; line 12,1 12,7; line 9,4 15,4"),
    MOVE("ring 3.8,12.2 2.3,0; line 6.5,9.5 13.5,2.5; line 9,2.5 13.5,2.5 13.5,7"),
    OBSERVE("disc 3,13 2,0; ring 13,3 1.8,0; ring 13.3,12 1.6,0; line 3,13 11.7,4.3; line 3,13 11.7,12.2"),
    DELETE("line 2.5,4 13.5,4; line 6,4 6,2 10,2 10,4; line 4,4"
            + " 4.8,14 11.2,14 12,4; line 6.8,7 6.8,11; line 9.2,7 9.2,11"),
    MEASURE("shape 1,11 11,1 15,5 5,15; line 4,8 6,10; line 6.5,5.5 8,7; line 9,3 11,5"),
    IDENTIFY("ring 8,8 6.5,0; line 8,7.3 8,11.5; disc 8,4.8 1,0"),
    ADJUST("fill 4,2 13.5,8 4,14"),
    LIVE("shape 9.5,1 3,9 7.5,9 6.5,15 13,7 8.5,7"),
    DESIGN("shape 2,14 2,2 14,14; shape 5,11.5 5,8.8 7.7,11.5"),
    SETTINGS("line 1.5,4 14.5,4; line 1.5,8 14.5,8; line 1.5,12 14.5,12;"
            + " disc 5,4 1.9,0; disc 11,8 1.9,0; disc 6.5,12 1.9,0"),
    SHOW_ALL("line 2,6 2,2 6,2; line 10,2 14,2 14,6; line 14,10 14,14 10,14; line 6,14 2,14 2,10; disc 8,8 1.5,0"),
    SEARCH("ring 6.8,6.8 4.5,0; line 10,10 14,14"),
    PLUS("line 8,3 8,13; line 3,8 13,8"),
    MINUS("line 3,8 13,8"),
    UP("line 3.5,10.5 8,5.5 12.5,10.5"),
    DOWN("line 3.5,5.5 8,10.5 12.5,5.5"),
    RIGHT("line 5.5,3.5 10.5,8 5.5,12.5"),
    CLOSE("line 4,4 12,12; line 12,4 4,12"),
    HELP("ring 8,8 6.5,0; line 5.8,6.3 6.5,4.8 8,4.3 9.6,4.9 10,6.4 8,8 8,9.3; disc 8,11.6 0.9,0"),
    PICTURE("shape 1.5,3 14.5,3 14.5,13 1.5,13; line 1.5,11.5 6,7 9,10 11,8.5 14.5,11.5; disc 11.5,5.8 1,0"),
    SHEETS("shape 2,2 14,2 14,14 2,14; line 8,2 8,14; line 2,8 14,8"),
    STYLE("shape 13,1.5 14.5,3 8,10 6,8; shape 6,8 8,10 6.5,13.5 1.5,14.5 3.5,10"),
    PICK("ring 8,8 4,0; line 8,1 8,6; line 8,10 8,15; line 1,8 6,8; line 10,8 15,8"),
    ERROR("ring 8,8 6.5,0; line 5.5,5.5 10.5,10.5; line 10.5,5.5 5.5,10.5"),
    WARNING("shape 8,1.8 15,14 1,14; line 8,6 8,9.8; disc 8,11.9 0.9,0"),
    APPLICATION("shape 8,1.8 15,14 1,14; disc 8,10 1.8,0");

    private static final int SIZE = 16;

    private final String strokes;

    Glyph(String strokes) {
        this.strokes = strokes;
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(SIZE);
    }

    @Override
    public int getIconHeight() {
        return getIconWidth();
    }

    @Override
    public void paintIcon(@Nullable Component owner, Graphics screen, int x, int y) {
        String colour = switch (this) {
            case ERROR -> "Actions.Red";
            case WARNING -> "Actions.Yellow";
            case ADJUST -> "Actions.Green";
            default -> "Label.foreground";
        };
        draw(
                screen,
                x,
                y,
                getIconWidth(),
                UIManager.getColor(owner == null || owner.isEnabled() ? colour : "Label.disabledForeground"));
    }

    public Image image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        draw(image.getGraphics(), 0, 0, size, new Color(0x0072b2));
        return image;
    }

    /** A ring or a disc has its centre, then its radius. */
    private void draw(Graphics screen, int x, int y, int size, Color colour) {
        Graphics2D graphics = (Graphics2D) screen.create();
        MapRenderer.smooth(graphics);
        graphics.translate(x, y);
        graphics.scale((double) size / SIZE, (double) size / SIZE);
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (String stroke : strokes.split("; ", -1)) {
            String kind = stroke.substring(0, stroke.indexOf(' '));
            double[] at = Arrays.stream(stroke.substring(kind.length() + 1).split("[ ,]", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Path2D.Double path = new Path2D.Double();
            if (kind.equals("ring") || kind.equals("disc")) {
                path.append(new Ellipse2D.Double(at[0] - at[2], at[1] - at[2], 2 * at[2], 2 * at[2]), false);
            } else {
                path.moveTo(at[0], at[1]);
                IntStream.range(1, at.length / 2).forEach(k -> path.lineTo(at[2 * k], at[2 * k + 1]));
            }
            if (kind.equals("shape")) {
                path.closePath();
            }
            if (kind.equals("disc") || kind.equals("fill")) {
                graphics.fill(path);
            } else {
                graphics.draw(path);
            }
        }
        graphics.dispose();
    }
}
