package matchc.explain.report;

import java.util.List;
import matchc.explain.Explanation;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.outline.Node;
import matchc.explain.source.Prose;

/** Stages as one Graphviz graph, with a cluster for each function and stage. */
public final class Dot {
    private Dot() {}

    public static String write(Explanation explanation, List<Stage> stages) {
        StringBuilder out = new StringBuilder("digraph explain {\n  fontname=\"Helvetica\";\n");
        out.append("  node [fontname=\"Courier\", shape=box];\n  edge [fontname=\"Helvetica\", fontsize=11];\n");
        int cluster = 0;
        for (Reduction reduction : explanation.reductions()) {
            for (Stage stage : stages) {
                out.append("  subgraph cluster_").append(cluster).append(" {\n    label=");
                out.append(quote(reduction.origin().title() + ": " + stage.title()))
                        .append(";\n");
                for (Node node : reduction.outline(stage).nodes()) {
                    node(out, "n" + cluster + "_", node);
                }
                out.append("  }\n");
                cluster++;
            }
        }
        return out.append("}\n").toString();
    }

    private static void node(StringBuilder out, String prefix, Node node) {
        String style =
                switch (node.kind()) {
                    case TEST, SWITCH -> "style=\"rounded,filled\", fillcolor=\"#e3edfc\"";
                    case ARM -> "style=filled, fillcolor=\"#e2f4e5\", tooltip=" + quote(node.name());
                    case STEP -> "color=gray";
                };
        out.append("    ").append(prefix).append(node.id());
        out.append(" [label=")
                .append(quote(node.text()))
                .append(", ")
                .append(style)
                .append("];\n");
        for (Node.Edge edge : node.edges()) {
            out.append("    ")
                    .append(prefix)
                    .append(node.id())
                    .append(" -> ")
                    .append(prefix)
                    .append(edge.target());
            if (edge.way() != Node.Way.NEXT) {
                boolean fails = edge.way() == Node.Way.NO || edge.way() == Node.Way.RAISE;
                out.append(" [label=").append(quote(edge.label())).append(fails ? ", style=dashed]" : "]");
            }
            out.append(";\n");
        }
    }

    /** Graphviz reads backslash escapes and character entities in a label, and refuses a string over 16 KB. */
    private static String quote(String text) {
        String escaped = Prose.shorten(text, 1000).replace("\\", "\\\\").replace("\"", "\\\"");
        return '"' + escaped.replace("&", "&amp;") + '"';
    }
}
