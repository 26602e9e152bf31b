package matchc.frontend.source;

import ocse.cancel.CancellableThread;
import org.jspecify.annotations.Nullable;

/** A stretch of a source file, from offset {@code start} up to but not including {@code end}. */
public record Span(SourceFile file, int start, int end) {
    public Span {
        CancellableThread.checkpoint();
    }

    // Spelt out, since linking the generated methods would add tens of milliseconds to every compilation.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && file.equals(that.file) && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }

    /** The first line, from 1. */
    public int line() {
        return file.lineOf(start);
    }

    /** The file and the line that messages name, which in generated code are those that the generator says. */
    public LineDirectives.Origin origin() {
        return file.directives().originOf(line());
    }

    /** The first column, from 1. */
    public int column() {
        return file.columnOf(start);
    }

    /** The first column as {@code Match_failure} and {@code Assert_failure} report it: in UTF-8 bytes, from 0. */
    public int byteColumn() {
        return file.bytesBetween(file.lineStart(line()), start);
    }

    /** The span from the start of this one to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(file, start, last.end);
    }

    public boolean contains(Span other) {
        return file.equals(other.file) && start <= other.start && other.end <= end;
    }

    public String text() {
        return file.text().substring(start, end);
    }

    @Override
    public String toString() {
        return origin().file() + ":" + origin().line() + ":" + column();
    }
}
