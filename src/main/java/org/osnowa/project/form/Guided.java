package org.osnowa.project.form;

import org.osnowa.tool.Tool;

/** A tool that arranges its own form. Any other gets the one that its example suggests. */
public interface Guided extends Tool {
    /** Refines the guide that the tool would else get. */
    default FormGuide guide(FormGuide usual) {
        return usual;
    }
}
