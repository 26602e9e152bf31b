package matchc.explain.outline;

import java.util.List;

/**
 * A cont, or a stretch of them, in words. Pseudocode and pictures are both made from lists of these, in which the entry
 * comes first and every edge but a loop's leads forwards.
 *
 * @param id the id of its first label
 * @param name what sentences call it, or empty
 * @param chosen the id of the innermost clause whose body it is part of, or {@link Clause#NONE}
 */
public record Node(int id, Kind kind, String name, String text, int chosen, List<Edge> edges) {
    public enum Kind {
        /** Its edges are yes and no, in that order. */
        TEST,
        /** Its last edge is the default. */
        SWITCH,
        STEP,
        /** A step that stands for the body of a clause. */
        ARM
    }

    public enum Way {
        NEXT,
        YES,
        NO,
        CASE,
        RAISE
    }

    /** A way out of a node. The label names the case, or else the way. */
    public record Edge(Way way, String label, int target) {
        public static Edge of(Way way, int target) {
            String label =
                    switch (way) {
                        case YES -> "yes";
                        case NO -> "no";
                        case CASE -> "else";
                        case RAISE -> "raises";
                        case NEXT -> "";
                    };
            return new Edge(way, label, target);
        }
    }

    int target(int edge) {
        return edges.get(edge).target();
    }
}
