package org.osnowa.io.dxf;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;

/** What stands in a drawing from one group with the code 0 to the next. */
record Entity(String type, List<Group> groups, Place place) {
    private static final int COMMENT = 999;
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(?:ANSI_(\\d+)|DOS(\\d+))");

    record Group(int code, String value) {}

    /** In the file's order, with the marks of its sections. */
    static List<Entity> allOf(Path file, @Nullable Charset charset, Job job) {
        List<Entity> entities = new ArrayList<>();
        Iterator<String> lines = text(file, charset, job).lines().iterator();
        for (long number = 1; lines.hasNext(); number += 2) {
            String code = lines.next().strip();
            if (!code.matches("-?\\d{1,4}") || !lines.hasNext()) {
                throw new DataException(new Place(file.toString(), later("line"), number)
                        .says(message("a group code with its value should stand here; the drawing is damaged")));
            }
            String value = lines.next();
            if (Integer.parseInt(code) == 0) {
                job.stopIfCancelled();
                if (value.strip().equals("EOF")) {
                    return entities;
                }
                entities.add(new Entity(
                        value.strip().toUpperCase(Locale.ROOT),
                        new ArrayList<>(),
                        new Place(file.toString(), later("line"), number)));
            } else if (!entities.isEmpty() && Integer.parseInt(code) != COMMENT) {
                entities.get(entities.size() - 1).groups.add(new Group(Integer.parseInt(code), value));
            }
        }
        if (entities.isEmpty() || !entities.get(entities.size() - 1).type.equals("ENDSEC")) {
            throw new DataException(message("{0} ends too early; the drawing is damaged.", file));
        }
        return entities;
    }

    /** From AutoCAD 2007 on it is UTF-8, whatever code page its header names. */
    private static String text(Path file, @Nullable Charset charset, Job job) {
        try {
            byte[] bytes = Limits.bytesOf(file);
            String head = new String(bytes, 0, Math.min(bytes.length, 4000), StandardCharsets.ISO_8859_1);
            if (head.startsWith("AutoCAD Binary DXF")) {
                throw new DataException(message("{0} is a binary DXF. Save it as ASCII DXF.", file));
            }
            Matcher page = CODE_PAGE.matcher(head);
            Optional<Charset> declared = page.find() && !TextEncoding.isValid(bytes, StandardCharsets.UTF_8)
                    ? TextEncoding.named(page.group(1) != null ? "windows-" + page.group(1) : "IBM" + page.group(2))
                    : Optional.empty();
            return new String(
                            bytes,
                            charset != null ? charset : declared.orElseGet(() -> TextEncoding.of(bytes, file, job)))
                    .replace("\ufeff", "");
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    Stream<String> all(int code) {
        return groups.stream().filter(group -> group.code == code).map(Group::value);
    }

    /** Empty where it has no such group. */
    String text(int code) {
        return unescaped(all(code).findFirst().orElse("")).strip();
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    double number(int code, double usual) {
        return all(code).findFirst().map(this::parsed).orElse(usual);
    }

    double parsed(String value) {
        return Decimals.parse(value.strip())
                .orElseThrow(() -> new DataException(place.says(message("'{0}' is not a number", value.strip()))));
    }

    boolean hasFlag(int bit) {
        return ((int) number(70, 0) & bit) != 0;
    }

    /** The code is that of its x; those of y and z are 10 and 20 more. */
    Vector3D point(int code) {
        return new Vector3D(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    List<Vector3D> points(int code) {
        List<Vector3D> points = new ArrayList<>();
        for (Group group : groups) {
            if (group.code == code) {
                points.add(new Vector3D(parsed(group.value), 0, 0));
            } else if (!points.isEmpty() && (group.code == code + 10 || group.code == code + 20)) {
                points.add(points.remove(points.size() - 1)
                        .add(parsed(group.value), group.code == code + 10 ? Vector3D.PLUS_J : Vector3D.PLUS_K));
            }
        }
        return points;
    }

    Vector3D normal() {
        Vector3D normal = new Vector3D(number(210, 0), number(220, 0), number(230, 1));
        return normal.getNorm() == 0 ? Vector3D.PLUS_K : normal.normalize();
    }

    /**
     * From the plane of a flat entity to the drawing's axes, by the "arbitrary axis algorithm". A mirrored one needs
     * it.
     */
    UnaryOperator<Vector3D> fromItsPlane() {
        Vector3D normal = normal();
        if (normal.equals(Vector3D.PLUS_K)) {
            return UnaryOperator.identity();
        }
        boolean upright = Math.abs(normal.getX()) < 1 / 64.0 && Math.abs(normal.getY()) < 1 / 64.0;
        Vector3D x = (upright ? Vector3D.PLUS_J : Vector3D.PLUS_K)
                .crossProduct(normal)
                .normalize();
        Vector3D y = normal.crossProduct(x);
        return at -> new Vector3D(at.getX(), x, at.getY(), y, at.getZ(), normal);
    }
}
