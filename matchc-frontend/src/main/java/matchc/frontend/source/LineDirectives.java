package matchc.frontend.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The lines such as {@code # 12 "lexer.mll"} by which a generator says where the text after them came from. Only a lexer
 * can tell them from the inside of a string or a comment, so it notes them as it passes.
 */
public final class LineDirectives {
    /** A line, from 1, of the file that a person wrote. */
    public record Origin(String file, int line) {}

    private final String name;

    /** The origin of the line after each directive. */
    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

    LineDirectives(String name) {
        this.name = name;
    }

    /** Notes that the directive on a line gives the next one this origin. */
    public void note(int line, Origin origin) {
        origins.put(line + 1, origin);
    }

    Origin originOf(int line) {
        Map.Entry<Integer, Origin> latest = origins.floorEntry(line);
        return latest == null
                ? new Origin(name, line)
                : new Origin(latest.getValue().file(), latest.getValue().line() + line - latest.getKey());
    }
}
