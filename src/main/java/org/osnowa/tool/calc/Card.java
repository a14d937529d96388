package org.osnowa.tool.calc;

/** What a calculation says about itself. */
record Card(String command, String title, String group, String description, String example) {
    static final String POINTS = "Points and intersections";
    static final String TRANSFORMATIONS = "Transformations and offsets";
    static final String GRIDS = "Square grids";
    static final String REDUCTIONS = "Reductions of observations";
    static final String FIGURES = "Figures";
}
