package org.osnowa.sheets.series;

/**
 * A scale whose sheets divide those of another into equal parts.
 *
 * @param before what the label has before the part's symbol; an opening bracket is closed at its end
 */
record Level(int scale, int parent, int side, String before, Symbols symbols) {}
