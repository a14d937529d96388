package org.osnowa.adjust.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.osnowa.core.DataException;

/** Some points cannot be determined; the rest of the network might be adjusted without them. */
public final class Undetermined extends DataException {
    private static final long serialVersionUID = 1L;

    /** Points whose position, or else whose height, is open for one reason. */
    public record Finding(List<String> points, boolean inHeight, String message) {}

    private final transient List<Finding> findings;

    Undetermined(List<Finding> findings) {
        super(findings.stream().map(Finding::message).collect(joining("\n"))
                + "\nTo adjust the rest, give --drop-undetermined.");
        this.findings = findings;
    }

    public List<Finding> findings() {
        return findings;
    }
}
