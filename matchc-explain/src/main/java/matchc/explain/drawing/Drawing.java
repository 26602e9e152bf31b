package matchc.explain.drawing;

import java.util.List;
import java.util.Locale;
import matchc.explain.outline.Node;
import matchc.explain.source.Prose;

/** Draws a {@link Layout} as SVG, for {@code graph.css} to colour and the page's script to change. */
public final class Drawing {
    private static final int ARROW = 6;
    private static final int CORNER = 5;

    private final StringBuilder out = new StringBuilder();

    private Drawing() {}

    public static String edgeId(Node source, int index) {
        return source.id() + "-" + index;
    }

    public static String svg(Layout layout) {
        return format(
                        "<svg xmlns='http://www.w3.org/2000/svg' class='graph' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f'>",
                        layout.width(), layout.height())
                + shapes(layout) + "</svg>";
    }

    public static String shapes(Layout layout) {
        Drawing drawing = new Drawing();
        layout.routes().forEach(drawing::edge);
        layout.boxes().forEach(drawing::node);
        return drawing.out.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would put Error Prone on the class path.
    public static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** Text for markup, in an element or between either kind of quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private void node(Layout.Box box) {
        Node node = box.node();
        out.append(format(
                "<g class='node %s' data-node='%d' data-chosen='%d' transform='translate(%.0f %.0f)'>",
                node.kind().name().toLowerCase(Locale.ROOT) + (node.id() < 0 ? " repeat" : ""),
                node.id(),
                node.chosen(),
                box.x(),
                box.y()));
        out.append("<title>").append(escape(node.text())).append("</title>");
        out.append(format(
                "<rect width='%.0f' height='%d' rx='5'/>",
                box.width(), Layout.ROW_HEIGHT + box.cases().size() * Layout.CASE_HEIGHT));
        double x = Layout.PADDING;
        double baseline = Layout.ROW_HEIGHT - Layout.PADDING;
        if (!node.name().isEmpty()) {
            text("tag", x, baseline, Layout.tag(node));
            x += Layout.tag(node).length() * Layout.TAG_WIDTH + Layout.PADDING;
        }
        text("text", x, baseline, node.text());
        int top = Layout.ROW_HEIGHT;
        for (String label : box.cases()) {
            out.append(format("<path class='rule' d='M0 %dh%.0f'/>", top, box.width()));
            top += Layout.CASE_HEIGHT;
            text("case", box.width() - Layout.PADDING, top - Layout.PADDING - 2, label);
        }
        out.append("</g>\n");
    }

    private void text(String role, double x, double y, String text) {
        out.append(format(
                "<text class='%s' x='%.0f' y='%.0f'>%s</text>",
                role, x, y, escape(Prose.shorten(text, Layout.MAX_CHARS))));
    }

    private void edge(Layout.Route route) {
        Node.Edge edge = route.source().edges().get(route.index());
        List<Layout.Point> points = route.points();
        out.append(format(
                "<g class='edge %s%s' data-edge='%s' data-from='%d' data-to='%d'>",
                edge.way().name().toLowerCase(Locale.ROOT),
                route.later() ? " off" : "",
                edgeId(route.source(), route.index()),
                route.source().id(),
                edge.target()));
        Layout.Point start = points.get(0);
        Layout.Point end = points.get(points.size() - 1);
        Layout.Point neck = towards(end, points.get(points.size() - 2), ARROW);
        out.append("<path class='line' d='M").append(at(start));
        for (int i = 1; i < points.size() - 1; i++) {
            Layout.Point bend = points.get(i);
            out.append('L').append(at(towards(bend, points.get(i - 1), CORNER)));
            out.append('Q').append(at(bend)).append(' ').append(at(towards(bend, points.get(i + 1), CORNER)));
        }
        out.append('L').append(at(neck)).append("'/>");
        double dx = (end.y() - neck.y()) / 2;
        double dy = (end.x() - neck.x()) / 2;
        out.append("<path class='head' d='M").append(at(end));
        out.append('L').append(at(new Layout.Point(neck.x() + dx, neck.y() + dy)));
        out.append('L')
                .append(at(new Layout.Point(neck.x() - dx, neck.y() - dy)))
                .append("z'/>");
        if (edge.way() != Node.Way.CASE && edge.way() != Node.Way.NEXT) {
            boolean isDown = Math.abs(points.get(1).x() - start.x()) < 1;
            boolean isBelow = isDown || edge.way() != Node.Way.NO;
            text("way", start.x() + (isDown ? ARROW : 3), start.y() + (isBelow ? 10 : -3), edge.label());
        }
        out.append("</g>\n");
    }

    /** The point at a distance along a segment, but no further than its middle. */
    private static Layout.Point towards(Layout.Point from, Layout.Point to, double distance) {
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        double share = length == 0 ? 0 : Math.min(0.5, distance / length);
        return new Layout.Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private static String at(Layout.Point point) {
        return Math.round(point.x()) + " " + Math.round(point.y());
    }
}
