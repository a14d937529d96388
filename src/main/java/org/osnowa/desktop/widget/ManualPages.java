package org.osnowa.desktop.widget;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.osnowa.core.Home;
import org.osnowa.io.file.FileProblem;

/** The manual's Markdown files, as HTML that Swing can show. */
final class ManualPages {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Pattern HEADING = Pattern.compile("<h(\\d)>(.*?)</h\\1>");
    private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[([^]]+)]\\((docs/[\\w-]+\\.md)\\)");

    record Page(String title, Path file) {}

    private ManualPages() {}

    static Path file(String name) {
        return Home.folder("docs").resolve(name + ".md").toAbsolutePath();
    }

    /** In the order of the README's table. */
    static List<Page> contents() {
        Path readme = Home.folder("README.md").toAbsolutePath();
        return LISTED.matcher(text(readme))
                .results()
                .map(row -> new Page(row.group(1), readme.resolveSibling(row.group(2))))
                .toList();
    }

    /** Each heading gets the anchor that links to it have. */
    static String html(Path file, int pictureWidth) {
        String html = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(text(file)));
        return HEADING.matcher(html)
                .replaceAll(heading -> Matcher.quoteReplacement("<h%1$s><a name=\"%2$s\">%3$s</a></h%1$s>"
                        .formatted(heading.group(1), anchor(heading.group(2)), heading.group(2))))
                .replace("<table>", "<table cellspacing=\"0\" cellpadding=\"4\">")
                .replace("<img ", "<img width=\"" + pictureWidth + "\" ")
                .replaceAll("</?t(head|body)>", "");
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("<.*?>|&\\w+;|[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
