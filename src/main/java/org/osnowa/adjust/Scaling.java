package org.osnowa.adjust;

/** Which variance factor scales the deviations of the points. */
public enum Scaling {
    /** sigma0² as estimated; 1 where there is no redundancy. */
    A_POSTERIORI,
    /** 1: the stated deviations are trusted. */
    A_PRIORI
}
