package matchc.frontend.diagnostic;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;

/**
 * Lays a diagnostic out as text: the heading, the source underlined with {@code ^}, each label's source underlined with
 * {@code -}, then the notes and hints. Of a span over several lines only the first is shown.
 */
public final class Renderer {
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";

    /** A longer message quotes a generated name or pattern, and loses its middle. Two types of full length fit. */
    private static final int MAX_MESSAGE = 1000;

    private final boolean colour;
    private final StringBuilder out = new StringBuilder();
    private int gutter;

    private Renderer(boolean colour) {
        this.colour = colour;
    }

    /** The lines of a diagnostic, each ended by {@code \n}. */
    public static String render(Diagnostic diagnostic) {
        return render(diagnostic, false);
    }

    /** The same, with ANSI colours if asked. */
    public static String render(Diagnostic diagnostic, boolean colour) {
        return new Renderer(colour).layOut(diagnostic);
    }

    private record Mark(Span span, String text, String stroke, String colour) {}

    private String layOut(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String accent = diagnostic.isError() ? RED : YELLOW;
        paint(BOLD, span + ":");
        out.append(' ');
        paint(accent, (diagnostic.isError() ? "error" : "warning") + "[" + diagnostic.name() + "]:");
        out.append(' ');
        paint(BOLD, shortened(diagnostic.message()));
        out.append('\n');

        List<Mark> marks = marks(diagnostic, accent);
        for (Mark mark : marks) {
            gutter =
                    Math.max(gutter, Integer.toString(mark.span.origin().line()).length());
        }
        Span previous = span;
        boolean first = true;
        for (Mark mark : marks) {
            boolean sameFile = mark.span.file().equals(previous.file())
                    && mark.span.origin().file().equals(previous.origin().file());
            if (!sameFile) {
                paint(BLUE, " ".repeat(gutter) + "--> " + mark.span);
                out.append('\n');
            }
            int gap = mark.span.line() - previous.line();
            if (first || !sameFile || gap > 1) {
                paint(BLUE, " ".repeat(gutter) + (first || !sameFile ? " |" : " :"));
                out.append('\n');
            }
            Excerpt excerpt = Excerpt.of(mark.span);
            if (first
                    || !sameFile
                    || gap != 0
                    || !excerpt.line().equals(Excerpt.of(previous).line())) {
                sourceLine(mark.span.origin().line(), excerpt.line());
            }
            underline(mark, excerpt);
            previous = mark.span;
            first = false;
        }
        footnotes("note", diagnostic.notes());
        footnotes("hint", diagnostic.hints());
        return out.toString();
    }

    private static String shortened(String message) {
        int kept = MAX_MESSAGE / 2;
        return message.length() <= MAX_MESSAGE
                ? message
                : message.substring(0, kept) + " ... " + message.substring(message.length() - kept);
    }

    /** The marks in the diagnostic's own file in order of line, then those in other files. */
    private static List<Mark> marks(Diagnostic diagnostic, String accent) {
        Span span = diagnostic.span();
        List<Mark> marks = new ArrayList<>();
        List<Mark> elsewhere = new ArrayList<>();
        if (!span.file().text().isEmpty()) {
            marks.add(new Mark(span, diagnostic.caption(), "^", accent));
        }
        for (Diagnostic.Label label : diagnostic.labels()) {
            Mark mark = new Mark(label.span(), label.text(), "-", BLUE);
            if (label.span().file().equals(span.file())) {
                int index = marks.size();
                while (index > 0
                        && marks.get(index - 1).span.line() > label.span().line()) {
                    index--;
                }
                marks.add(index, mark);
            } else {
                elsewhere.add(mark);
            }
        }
        marks.addAll(elsewhere);
        return marks;
    }

    private void sourceLine(int number, String line) {
        String digits = Integer.toString(number);
        paint(BLUE, " ".repeat(gutter - digits.length()) + digits + " |");
        out.append(line.isEmpty() ? "" : " ").append(line).append('\n');
    }

    private void underline(Mark mark, Excerpt excerpt) {
        paint(BLUE, " ".repeat(gutter) + " |");
        out.append(" ".repeat(excerpt.indent() + 1));
        paint(mark.colour, mark.stroke.repeat(excerpt.width()) + (mark.text.isEmpty() ? "" : " " + mark.text));
        out.append('\n');
    }

    private void footnotes(String kind, List<String> texts) {
        for (String text : texts) {
            String lead = " ".repeat(gutter) + " = " + kind + ":";
            paint(BLUE, lead);
            out.append(' ');
            out.append(Excerpt.printable(text).replace("\n", "\n" + " ".repeat(lead.length() + 1)));
            out.append('\n');
        }
    }

    private void paint(String code, String text) {
        String safe = Excerpt.printable(text);
        out.append(colour ? "\033[" + code + "m" + safe + "\033[0m" : safe);
    }
}
