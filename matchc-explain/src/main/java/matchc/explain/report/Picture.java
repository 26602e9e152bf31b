package matchc.explain.report;

import java.util.List;
import java.util.Optional;
import matchc.explain.Explanation;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.drawing.Drawing;
import matchc.explain.drawing.Layout;
import matchc.explain.outline.Outline;
import matchc.explain.outline.Pseudocode;
import matchc.explain.source.Prose;

/** One SVG file that shows functions before and after: the naive chain above the final tree and its pseudocode. */
public final class Picture {
    private static final int HEADING = 34;
    private static final int MARGIN = 14;
    private static final int LINE = 19;

    /** Room for a heading over a narrow graph. */
    private static final int MIN_WIDTH = 720;

    private Picture() {}

    /** Empty if a graph is too large to draw. */
    public static Optional<String> write(Explanation explanation) {
        StringBuilder shapes = new StringBuilder();
        double width = MIN_WIDTH;
        double height = 0;
        for (Reduction reduction : explanation.reductions()) {
            for (Stage stage : List.of(Stage.NAIVE, Stage.FINAL)) {
                Outline outline = reduction.outline(stage);
                if (!Layout.canDraw(outline.nodes())) {
                    return Optional.empty();
                }
                Layout layout = Layout.of(outline.nodes());
                height += HEADING;
                shapes.append(Drawing.format(
                        "<g transform='translate(0 %.0f)'><text class='heading' x='%d' y='-4'>%s</text>\n%s</g>\n",
                        height, MARGIN, Drawing.escape(heading(reduction, stage)), Drawing.shapes(layout)));
                double tall = layout.height();
                width = Math.max(width, layout.width());
                if (stage == Stage.FINAL) {
                    List<Pseudocode.Line> lines = Pseudocode.of(outline.nodes());
                    width = Math.max(width, code(shapes, lines, layout.width() + HEADING, height));
                    tall = Math.max(tall, 2 * MARGIN + lines.size() * LINE);
                }
                height += tall;
            }
        }
        return Optional.of(Drawing.format("""
                <svg xmlns='http://www.w3.org/2000/svg' class='graph' width='%1$.0f' height='%2$.0f' \
                viewBox='0 0 %1$.0f %2$.0f'>
                <style>
                %3$s</style>
                <rect class='paper' width='100%%' height='100%%' rx='8'/>
                %4$s</svg>
                """, width, height, Page.resource("graph.css"), shapes));
    }

    /** Writes pseudocode at a place, and says how far to the right it reaches. */
    private static double code(StringBuilder shapes, List<Pseudocode.Line> lines, double x, double y) {
        double right = x;
        for (int i = 0; i < lines.size(); i++) {
            double left = x + 2 * lines.get(i).depth() * Layout.CHAR_WIDTH;
            String text = lines.get(i).text();
            shapes.append(Drawing.format(
                    "<text x='%.0f' y='%.0f'>%s</text>\n", left, y + MARGIN + (i + 1) * LINE, Drawing.escape(text)));
            right = Math.max(right, left + text.length() * Layout.CHAR_WIDTH + MARGIN);
        }
        return right;
    }

    private static String heading(Reduction reduction, Stage stage) {
        Outline.Cost cost = reduction.outline(stage).cost();
        return (stage == Stage.NAIVE ? "Before: the " : "After: the ") + stage.title() + " of "
                + reduction.origin().title() + " has " + Prose.count(cost.tests(), "test") + " and a longest path of "
                + cost.longestPath();
    }
}
