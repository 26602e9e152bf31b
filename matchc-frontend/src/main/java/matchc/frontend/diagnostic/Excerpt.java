package matchc.frontend.diagnostic;

import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;

/**
 * The first line of a span as a terminal shows it, with the underline's {@code indent} and {@code width} in cells. Tabs
 * become spaces, and a very long line is cut down to the part around the span's start.
 */
record Excerpt(String line, int indent, int width) {
    /** Longer lines are generated ones, and would fill the screen. */
    private static final int MAX_LENGTH = 160;

    /** How much of a cut line is kept before the span. */
    private static final int CONTEXT = 40;

    private static final int TAB_STOP = 4;
    private static final String CUT = "...";
    private static final int REPLACEMENT = 0xFFFD;

    static Excerpt of(Span span) {
        SourceFile file = span.file();
        int lineStart = file.lineStart(span.line());
        int lineEnd = file.lineEnd(span.line());
        int from = lineEnd - lineStart > MAX_LENGTH ? Math.max(lineStart, span.start() - CONTEXT) : lineStart;
        int to = Math.min(lineEnd, from + MAX_LENGTH);
        StringBuilder line = new StringBuilder(from > lineStart ? CUT : "");
        int cells = line.length();
        int indent = cells;
        int end = cells;
        for (int at = from; at < to; ) {
            int point = file.text().codePointAt(at);
            if (point == '\t') {
                int spaces = TAB_STOP - cells % TAB_STOP;
                line.append(" ".repeat(spaces));
                cells += spaces;
            } else {
                line.appendCodePoint(shown(point));
                cells += cellsOf(shown(point));
            }
            indent = at < span.start() ? cells : indent;
            end = at < span.end() ? cells : end;
            at += Character.charCount(point);
        }
        return new Excerpt(
                line.toString().stripTrailing() + (to < lineEnd ? CUT : ""), indent, Math.max(1, end - indent));
    }

    /** The text without anything that a terminal would obey instead of showing. Line ends stay. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            safe.appendCodePoint(point == '\n' ? point : shown(point));
            at += Character.charCount(point);
        }
        return safe.toString();
    }

    private static int shown(int point) {
        if (point == '\t' || point == '\r' || point == '\f') {
            return ' ';
        }
        int type = Character.getType(point);
        boolean reordersText = (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
        return type == Character.CONTROL || type == Character.SURROGATE || reordersText ? REPLACEMENT : point;
    }

    /** Combining marks take no cell; East Asian characters and emoji take two. */
    private static int cellsOf(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (point >= 0x1100 && point <= 0x115F)
                || (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xF900 && point <= 0xFAFF)
                || (point >= 0xFF01 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x1FAFF)
                || (point >= 0x20000 && point <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
