package org.osnowa.desktop.widget;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.List;
import javax.swing.JTextArea;
import org.osnowa.core.Message;

/** A report and its warnings, in a fixed-width font. */
@SuppressWarnings("serial")
public final class ReportArea extends JTextArea {
    public ReportArea() {
        setEditable(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        setMargin(new Insets(6, 10, 6, 10));
        putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
    }

    public void show(String text, List<Message> warnings) {
        setText(Widgets.worded(text
                + warnings.stream()
                        .map(warning -> "\n" + tr("Warning: {0}", warning))
                        .collect(joining())));
        setCaretPosition(0);
    }
}
