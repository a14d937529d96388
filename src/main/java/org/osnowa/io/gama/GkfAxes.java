package org.osnowa.io.gama;

import org.osnowa.network.Axis;

/**
 * Where a file's x and y point, and which way its angles run.
 *
 * @param letters the compass letters of x and y
 */
record GkfAxes(String letters, boolean clockwise) {
    static GkfAxes of(Tag network) {
        String letters = network.find("axes-xy").orElse("ne");
        String angles = network.find("angles").orElse("left-handed");
        if (!letters.matches("[ns][ew]|[ew][ns]")) {
            throw network.problem("axes-xy '" + letters + "' is not one of ne, sw, es, wn, en, nw, se, ws");
        }
        if (!angles.matches("(left|right)-handed")) {
            throw network.problem("angles '" + angles + "' is neither left-handed nor right-handed");
        }
        return new GkfAxes(letters, angles.startsWith("left"));
    }

    /** Of {@code x}, {@code y} or {@code z}. */
    Axis axis(char name) {
        return name == 'z' ? Axis.HEIGHT : "ns".indexOf(letters.charAt(name - 'x')) >= 0 ? Axis.NORTH : Axis.EAST;
    }

    double sign(char name) {
        return name != 'z' && "sw".indexOf(letters.charAt(name - 'x')) >= 0 ? -1 : 1;
    }
}
