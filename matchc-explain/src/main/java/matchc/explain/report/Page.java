package matchc.explain.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.explain.Explanation;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.drawing.Drawing;
import matchc.explain.drawing.Layout;
import matchc.explain.outline.Node;
import matchc.explain.outline.Pseudocode;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Prose;
import matchc.explain.walk.CseWalk;
import matchc.explain.walk.Walk;
import matchc.frontend.source.Span;

/**
 * An explanation as one HTML file that needs nothing else. All that comes from the program is in a block of JSON, which
 * {@code page.js} shows as text, and the page's policy lets no other script run and nothing be fetched.
 */
public final class Page {
    /** Only the first functions get pictures, steps and bytecode, each of which takes a pass over the whole program. */
    private static final int MAX_DRAWN_FUNCTIONS = 40;

    /** More bytecode than this is cut off, since nobody reads it and it would be most of the file. */
    private static final int MAX_BYTECODE_LINES = 3000;

    private Page() {}

    public static String write(Explanation explanation) {
        List<Object> functions = new ArrayList<>();
        for (Reduction reduction : explanation.reductions()) {
            functions.add(function(reduction, functions.size() < MAX_DRAWN_FUNCTIONS));
        }
        String script = resource("page.js");
        Map<String, String> parts = Map.of(
                "title", Drawing.escape(explanation.title()),
                "hash", hash(script),
                "style", resource("graph.css") + resource("page.css"),
                "data", Json.write(functions),
                "script", script);
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))));
    }

    private static Map<String, Object> function(Reduction reduction, boolean isDrawn) {
        Origin origin = reduction.origin();
        Span text = origin.text();
        List<Object> clauses = new ArrayList<>();
        for (Clause clause : origin.clauses()) {
            clauses.add(Map.of(
                    "name", clause.name(),
                    "start", clause.whole().start() - text.start(),
                    "end", clause.whole().end() - text.start()));
        }
        Map<String, Object> walks = new HashMap<>();
        if (isDrawn) {
            CseWalk.of(reduction).ifPresent(walk -> walks.put("cse", walk(walk)));
        }
        return Map.of(
                "title", origin.title(),
                "location", origin.location(),
                "source", text.text(),
                "clauses", clauses,
                "tests", reduction.outline(Stage.NAIVE).cost().tests(),
                "table", reduction.table(),
                "notes", reduction.notes(),
                "stages", stages(reduction, isDrawn),
                "walks", walks,
                "undrawn",
                        isDrawn
                                ? "This is too large to draw"
                                : "Only the first " + MAX_DRAWN_FUNCTIONS
                                        + " functions are drawn; --function picks another");
    }

    private static List<Object> stages(Reduction reduction, boolean isDrawn) {
        Map<List<Node>, String> drawings = new HashMap<>();
        List<Object> stages = new ArrayList<>();
        for (Stage stage : reduction.shownStages()) {
            List<Node> nodes = reduction.outline(stage).nodes();
            List<Object> lines = new ArrayList<>();
            for (Pseudocode.Line line : Pseudocode.of(nodes)) {
                lines.add(List.of(line.depth(), line.text(), line.remark(), line.chosen()));
            }
            stages.add(Map.of(
                    "name",
                    stage.word(),
                    "title",
                    stage.title(),
                    "summary",
                    stage.summary(),
                    "lines",
                    lines,
                    "svg",
                    isDrawn && Layout.canDraw(nodes)
                            ? drawings.computeIfAbsent(nodes, unused -> Drawing.svg(Layout.of(nodes)))
                            : "",
                    "bytecode",
                    isDrawn ? abridged(reduction.bytecode(stage)) : ""));
        }
        return stages;
    }

    private static String abridged(String listing) {
        List<String> lines = listing.lines().toList();
        return lines.size() <= MAX_BYTECODE_LINES
                ? listing
                : String.join("\n", lines.subList(0, MAX_BYTECODE_LINES)) + "\n... "
                        + Prose.count(lines.size() - MAX_BYTECODE_LINES, "more line") + "; javap -c prints them\n";
    }

    private static Map<String, Object> walk(Walk walk) {
        List<Object> steps = new ArrayList<>();
        for (Walk.Step step : walk.steps()) {
            steps.add(Map.of(
                    "kind", step.kind().name().toLowerCase(Locale.ROOT),
                    "focus", step.focus(),
                    "sentence", step.sentence(),
                    "where", step.where(),
                    "known", step.known(),
                    "added", step.change().added(),
                    "removed", step.change().removed(),
                    "shown", step.change().shown(),
                    "gone", step.change().gone(),
                    "texts", step.change().texts()));
        }
        return Map.of("svg", walk.svg(), "steps", steps, "later", walk.later(), "maxChars", Layout.MAX_CHARS);
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }
}
