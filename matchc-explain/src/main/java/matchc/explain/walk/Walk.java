package matchc.explain.walk;

import java.util.List;
import java.util.Map;

/**
 * A picture and the steps that a reader takes through it.
 *
 * @param svg holds every node and every edge that any step shows
 * @param later the ids of the nodes and edges that are hidden until a step adds them
 */
public record Walk(String svg, List<Step> steps, List<String> later) {
    public enum Kind {
        START,
        VISIT,
        FORWARD,
        REUSE,
        FOLD,
        ELIDE,
        PRUNE,
        SHARE,
        SPLIT,
        LOAD,
        MERGE,
        END
    }

    /**
     * One step.
     *
     * @param focus the ids of the nodes that it is about
     * @param sentence what happens and why, with code between backquotes
     * @param where the place that {@code known} is about, such as "at A2"
     */
    public record Step(
            Kind kind, List<Integer> focus, String sentence, String where, List<String> known, Change change) {}

    /** How the picture differs from the step before. Edges go by {@link Drawing#edgeId}. */
    public record Change(
            List<String> added,
            List<String> removed,
            List<Integer> shown,
            List<Integer> gone,
            Map<Integer, String> texts) {
        static final Change NONE = new Change(List.of(), List.of(), List.of(), List.of(), Map.of());
    }
}
