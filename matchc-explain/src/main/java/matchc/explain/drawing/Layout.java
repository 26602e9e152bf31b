package matchc.explain.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.explain.outline.Node;
import matchc.explain.source.Prose;
import org.eclipse.elk.alg.layered.options.EdgeStraighteningStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places a graph. Nodes that follow one another with no other way in form a column, so a clause of the naive chain is
 * one. The layered algorithm of the Eclipse Layout Kernel then places the columns and routes the edges between them.
 * Edges that come and go while the reader steps are laid over that, so that no node ever moves.
 */
public final class Layout {
    /** More nodes or edges than this make a picture that nobody can follow. */
    private static final int MAX_NODES = 320;

    private static final int MAX_EDGES = 500;

    static final int ROW_HEIGHT = 22;
    static final int CASE_HEIGHT = 26;
    static final int PADDING = 7;
    public static final double CHAR_WIDTH = 7.25;
    static final double TAG_WIDTH = 6.1;
    public static final int MAX_CHARS = 28;
    private static final int ROW_GAP = 16;
    private static final int MARGIN = 14;

    /** Edges that steps add travel in lanes above the graph, which they reach and leave this far from a column. */
    private static final int LANES = 6;

    private static final int LANE_GAP = 7;
    private static final int SLIP = 18;
    private static final int SLIP_GAP = 4;

    record Point(double x, double y) {}

    /** Where a node is, and the labels of the rows that a switch has under it. */
    record Box(Node node, double x, double y, double width, List<String> cases) {}

    /** The course of one edge of a node. It is {@code later} if a step adds it. */
    record Route(Node source, int index, List<Point> points, boolean later) {}

    private record Seat(ElkNode column, int row, double top, List<String> cases) {}

    private final Map<Integer, Node> nodes = new LinkedHashMap<>();
    private final Map<Integer, Integer> firstEdges;
    private final Map<Integer, Integer> chars;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Integer, Seat> seats = new HashMap<>();
    /** For each node, the label of the edge that leads down its column. */
    private final Map<Integer, String> downwards = new HashMap<>();

    private final Map<String, ElkEdge> routed = new HashMap<>();

    /**
     * Lays out a graph that changes.
     *
     * @param firstEdges how many of a node's edges it has from the start, if not all
     * @param chars the longest text that a node will have, if not its own
     */
    public Layout(List<Node> graph, Map<Integer, Integer> firstEdges, Map<Integer, Integer> chars) {
        graph.forEach(node -> nodes.put(node.id(), node));
        this.firstEdges = firstEdges;
        this.chars = chars;
        Map<Integer, Integer> arrivals = new HashMap<>();
        graph.forEach(node -> original(node).forEach(edge -> arrivals.merge(edge.target(), 1, Integer::sum)));
        // Depth first, since the layout keeps to this order, and the cases of a switch should not cross.
        Deque<Node> pending = new ArrayDeque<>(graph);
        while (!pending.isEmpty()) {
            Node first = pending.pop();
            if (!seats.containsKey(first.id())) {
                List<Node> onward = addColumn(first, arrivals);
                Collections.reverse(onward);
                onward.forEach(pending::push);
            }
        }
        graph.forEach(this::connect);
        configure(graph.stream().anyMatch(node -> node.kind() == Node.Kind.SWITCH));
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
    }

    /** Lays out a graph that stays as it is. */
    public static Layout of(List<Node> graph) {
        return new Layout(Untangle.run(graph), Map.of(), Map.of());
    }

    public static boolean canDraw(List<Node> graph) {
        return graph.size() <= MAX_NODES
                && graph.stream().mapToInt(node -> node.edges().size()).sum() <= MAX_EDGES;
    }

    /** What is written before a node's text: the name of its cont, or the number of its clause. */
    static String tag(Node node) {
        return Prose.shorten(node.name().replace("clause ", "#"), MAX_CHARS / 2);
    }

    private void configure(boolean isTree) {
        boolean changes = !firstEdges.isEmpty();
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(
                CoreOptions.PADDING, new ElkPadding(MARGIN + (changes ? LANES * LANE_GAP : 0), MARGIN, MARGIN, MARGIN));
        root.setProperty(CoreOptions.SPACING_NODE_NODE, (double) (CASE_HEIGHT - ROW_HEIGHT));
        root.setProperty(CoreOptions.SPACING_EDGE_EDGE, 6.0);
        root.setProperty(
                LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, changes ? 2.0 * SLIP + LANES * SLIP_GAP : 34.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 5.0);
        root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        if (isTree) {
            root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
            root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
            root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.LEFTDOWN);
            // The default trips one of its own assertions on some graphs.
            root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_EDGE_STRAIGHTENING, EdgeStraighteningStrategy.NONE);
        }
        // Straightening the edges of a chain would turn its row of clauses into a staircase.
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                isTree ? NodePlacementStrategy.BRANDES_KOEPF : NodePlacementStrategy.INTERACTIVE);
    }

    private List<Node.Edge> original(Node node) {
        return node.edges()
                .subList(0, firstEdges.getOrDefault(node.id(), node.edges().size()));
    }

    /** Adds the column that begins with a node, and gives the nodes that its other edges lead to. */
    private List<Node> addColumn(Node first, Map<Integer, Integer> arrivals) {
        List<Node> onward = new ArrayList<>();
        ElkNode column = ElkGraphUtil.createNode(root);
        column.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        column.setProperty(CoreOptions.ALIGNMENT, Alignment.LEFT);
        double top = 0;
        Node node = first;
        for (int row = 0; node != null; row++) {
            List<String> cases = node.kind() == Node.Kind.SWITCH
                    ? node.edges().stream().map(Node.Edge::label).distinct().toList()
                    : List.of();
            seats.put(node.id(), new Seat(column, row, top, cases));
            top += ROW_HEIGHT + cases.size() * CASE_HEIGHT + ROW_GAP;
            column.setDimensions(Math.max(column.getWidth(), width(node, cases)), top - (row == 0 ? ROW_GAP : 0));
            Node below = null;
            for (Node.Edge edge : original(node)) {
                boolean leadsOn = cases.isEmpty() && edge.way() != Node.Way.RAISE;
                if (below == null
                        && leadsOn
                        && arrivals.getOrDefault(edge.target(), 0) == 1
                        && !seats.containsKey(edge.target())) {
                    below = nodes.get(edge.target());
                    downwards.put(node.id(), edge.label());
                } else {
                    onward.add(requireNonNull(nodes.get(edge.target())));
                }
            }
            node = below;
        }
        return onward;
    }

    private double width(Node node, List<String> cases) {
        int longest = chars.getOrDefault(node.id(), node.text().length());
        for (String label : cases) {
            longest = Math.max(longest, label.length());
        }
        double tag = node.name().isEmpty() ? 0 : tag(node).length() * TAG_WIDTH + PADDING;
        return Math.ceil(2 * PADDING + tag + Math.min(longest, MAX_CHARS) * CHAR_WIDTH);
    }

    private Seat seat(int id) {
        return requireNonNull(seats.get(id));
    }

    private void connect(Node node) {
        Seat from = seat(node.id());
        for (int index = 0; index < original(node).size(); index++) {
            Node.Edge edge = node.edges().get(index);
            Seat to = seat(edge.target());
            boolean isWithin = to.column() == from.column();
            if (leadsDown(node, edge)) {
                continue;
            }
            ElkPort exit = port(from, PortSide.EAST, exitHeight(from, edge));
            ElkPort entry =
                    port(to, isWithin ? PortSide.EAST : PortSide.WEST, ROW_HEIGHT / 2.0 - (isWithin ? PADDING : 0));
            routed.put(Drawing.edgeId(node, index), ElkGraphUtil.createSimpleEdge(exit, entry));
        }
    }

    private boolean leadsDown(Node node, Node.Edge edge) {
        Seat from = seat(node.id());
        Seat to = seat(edge.target());
        return to.column() == from.column()
                && to.row() > from.row()
                && edge.label().equals(downwards.get(node.id()));
    }

    private double exitHeight(Seat seat, Node.Edge edge) {
        int row = seat.cases().indexOf(edge.label());
        if (row >= 0) {
            return ROW_HEIGHT + (row + 0.5) * CASE_HEIGHT;
        }
        return edge.way() == Node.Way.YES || edge.way() == Node.Way.RAISE ? ROW_HEIGHT - 1 : ROW_HEIGHT / 2.0;
    }

    private static ElkPort port(Seat seat, PortSide side, double height) {
        ElkPort port = ElkGraphUtil.createPort(seat.column());
        port.setProperty(CoreOptions.PORT_SIDE, side);
        port.setLocation(side == PortSide.EAST ? seat.column().getWidth() : 0, seat.top() + height);
        return port;
    }

    public double width() {
        return root.getWidth();
    }

    public double height() {
        return root.getHeight();
    }

    List<Box> boxes() {
        return nodes.values().stream().map(node -> box(node.id())).toList();
    }

    private Box box(int id) {
        Seat seat = seat(id);
        ElkNode column = seat.column();
        return new Box(
                requireNonNull(nodes.get(id)),
                column.getX(),
                column.getY() + seat.top(),
                column.getWidth(),
                seat.cases());
    }

    List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (Node node : nodes.values()) {
            for (int index = 0; index < node.edges().size(); index++) {
                ElkEdge edge = routed.get(Drawing.edgeId(node, index));
                List<Point> points = edge == null
                        ? overlay(node, node.edges().get(index))
                        : points(edge.getSections().get(0));
                routes.add(
                        new Route(node, index, points, index >= original(node).size()));
            }
        }
        return routes;
    }

    private List<Point> overlay(Node node, Node.Edge edge) {
        Box from = box(node.id());
        Box to = box(edge.target());
        if (leadsDown(node, edge)) {
            return down(from, to);
        }
        Seat seat = seat(node.id());
        int lane = (seat.row() + root.getChildren().indexOf(seat.column())) % LANES;
        Point start = new Point(from.x() + from.width(), from.y() + exitHeight(seat, edge));
        Point end = new Point(to.x(), to.y() + ROW_HEIGHT / 2.0);
        double up = layerEdge(from, true) + SLIP + lane * SLIP_GAP;
        double down = layerEdge(to, false) - SLIP / 2.0;
        boolean isAdjacent = up < down
                && root.getChildren().stream().noneMatch(column -> column.getX() > up && column.getX() < down);
        double height = MARGIN + lane * LANE_GAP;
        return isAdjacent
                ? List.of(start, new Point(up, start.y()), new Point(up, end.y()), end)
                : List.of(
                        start,
                        new Point(up, start.y()),
                        new Point(up, height),
                        new Point(down, height),
                        new Point(down, end.y()),
                        end);
    }

    /** How far the columns above and below a box reach, to the right or to the left. */
    private double layerEdge(Box box, boolean isRight) {
        double left = box.x();
        double right = box.x() + box.width();
        for (ElkNode column : root.getChildren()) {
            if (column.getX() < box.x() + box.width() && box.x() < column.getX() + column.getWidth()) {
                left = Math.min(left, column.getX());
                right = Math.max(right, column.getX() + column.getWidth());
            }
        }
        return isRight ? right : left;
    }

    private static List<Point> down(Box from, Box to) {
        double x = from.x() + from.width() / 2;
        return List.of(new Point(x, from.y() + ROW_HEIGHT), new Point(x, to.y()));
    }

    private static List<Point> points(ElkEdgeSection section) {
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }
}
