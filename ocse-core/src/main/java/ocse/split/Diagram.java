package ocse.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ocse.cases.Cases;
import ocse.cases.Scale;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Label;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Makes the nodes and subjects of decision diagrams, each only once. */
final class Diagram {
    record ExitKey(Label target, int rank, List<Atom> arguments, List<Var> bound, List<Atom> bindings) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ExitKey key
                    && target.equals(key.target)
                    && rank == key.rank
                    && arguments.equals(key.arguments)
                    && bound.equals(key.bound)
                    && bindings.equals(key.bindings);
        }

        @Override
        public int hashCode() {
            return target.hashCode() + 8191 * arguments.hashCode() + 524287 * bindings.hashCode();
        }
    }

    record AskKey(Subject subject, long low, long high, Node yes, Node no) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof AskKey key
                    && subject == key.subject
                    && low == key.low
                    && high == key.high
                    && yes == key.yes
                    && no == key.no;
        }

        @Override
        public int hashCode() {
            return ((yes.id * 524287 + no.id) * 8191 + subject.id) * 127 + Long.hashCode(low + 31 * high);
        }
    }

    private record TryKey(Node body, Node fallback) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof TryKey key && body == key.body && fallback == key.fallback;
        }

        @Override
        public int hashCode() {
            return body.id * 524287 + fallback.id;
        }
    }

    final Node hole = new Node.Hole(0);

    private final Values values;
    private final Budget budget;
    private final Map<Object, Node> nodes = new HashMap<>();
    private final Map<Atom, List<Subject>> subjectsOf = new HashMap<>();
    private final List<Subject> subjects = new ArrayList<>();

    Diagram(Values values, Budget budget) {
        this.values = values;
        this.budget = budget;
        nodes.put(hole, hole);
    }

    Subject subject(Atom atom, @Nullable Scale scale) {
        List<Subject> known = subjectsOf.computeIfAbsent(atom, unused -> new ArrayList<>(1));
        for (Subject subject : known) {
            if (subject.scale == scale) {
                return subject;
            }
        }
        Subject subject = new Subject(subjects.size(), atom, scale);
        subjects.add(subject);
        known.add(subject);
        return subject;
    }

    Subject subject(int id) {
        return subjects.get(id);
    }

    Node exit(ExitKey key, int origin) {
        Node node = nodes.get(key);
        if (node == null) {
            IntMap<Var> parameters =
                    values.joinParameters(key.arguments()).union(values.joinParameters(key.bindings()));
            node = new Node.Exit(nodes.size(), key, parameters, origin);
            nodes.put(key, node);
        }
        return node;
    }

    /** The node that asks a question, or just its answer if that is plain or does not matter. */
    Node ask(Subject subject, long low, long high, Node yes, Node no, int origin) {
        budget.spendSteps(1);
        if (subject.scale != null) {
            if (yes == no) {
                return yes;
            }
            Optional<Boolean> answer = subject.atom instanceof Constant constant
                    ? Cases.lies(constant, subject.scale.cases(low, high).get(0))
                    : Optional.empty();
            if (answer.isPresent()) {
                return answer.get() ? yes : no;
            }
        }
        AskKey key = new AskKey(subject, low, high, yes, no);
        Node node = nodes.get(key);
        if (node == null) {
            node = new Node.Ask(nodes.size(), key, values.joinParameters(subject.atom), origin);
            nodes.put(key, node);
        }
        return node;
    }

    /** The node that runs a body, and then the fallback if the body ends in its hole. */
    Node fill(Node body, Node fallback) {
        if (!(body instanceof Node.Ask ask && body.isOpen())) {
            return body == hole ? fallback : body;
        }
        budget.spendSteps(1);
        return nodes.computeIfAbsent(new TryKey(body, fallback), unused -> new Node.Try(nodes.size(), ask, fallback));
    }

    /** The same question with other answers. */
    Node redirect(Node.Ask ask, Node yes, Node no) {
        return ask(ask.subject, ask.low, ask.high, yes, ask.evaluates() && !ask.hasHandler() ? yes : no, ask.origin);
    }

    /** The nodes in which any of some join parameters occurs, lowest first; null if there are more than a limit. */
    static @Nullable List<Node> mentioning(Node root, List<Var> parameters, int limit) {
        Set<Node> found = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty() && found.size() <= limit) {
            Node node = pending.pop();
            if (node.mentionsAny(parameters) && found.add(node)) {
                node.children().forEach(pending::push);
            }
        }
        List<Node> ordered = new ArrayList<>(found);
        ordered.sort(Comparator.comparingInt(node -> node.id));
        return ordered.size() > limit ? null : ordered;
    }

    /** A diagram with join parameters replaced, given the nodes {@linkplain #mentioning mentioning} them. */
    Node substitute(Node root, List<Node> affected, Map<Atom, Atom> replacements) {
        Map<Node, Node> copies = new HashMap<>();
        for (Node node : affected) {
            if (node instanceof Node.Ask ask) {
                Subject subject = subject(values.substitute(ask.subject.atom, replacements), ask.subject.scale);
                Node yes = copies.getOrDefault(ask.yes, ask.yes);
                copies.put(ask, ask(subject, ask.low, ask.high, yes, copies.getOrDefault(ask.no, ask.no), ask.origin));
            } else if (node instanceof Node.Try clause) {
                copies.put(
                        clause,
                        fill(
                                copies.getOrDefault(clause.body, clause.body),
                                copies.getOrDefault(clause.fallback, clause.fallback)));
            } else {
                Node.Exit exit = (Node.Exit) node;
                List<Atom> arguments = substitute(exit.arguments, replacements);
                List<Atom> bindings = substitute(exit.bindings, replacements);
                copies.put(
                        exit, exit(new ExitKey(exit.target, exit.rank, arguments, exit.bound, bindings), exit.origin));
            }
        }
        return copies.getOrDefault(root, root);
    }

    private List<Atom> substitute(List<Atom> atoms, Map<Atom, Atom> replacements) {
        return atoms.stream().map(atom -> values.substitute(atom, replacements)).toList();
    }
}
