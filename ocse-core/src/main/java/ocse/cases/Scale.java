package ocse.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.collections.KeySet;
import ocse.collections.RangeMap;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import org.jspecify.annotations.Nullable;

/**
 * One kind of {@link Case} laid out along the {@code long} keys, so that a case is an interval and what is known of a
 * value is a set of keys. An ordinal is its own key, and a constructor of a closed type has its tag. Strings and the
 * constructors of an open type are numbered as they are met; every other key stands for the ones never named.
 */
public final class Scale {
    private final Constant.Ordinal.@Nullable Kind kind;
    private final List<Case> named = new ArrayList<>();
    private final Map<Case, Integer> keys = new HashMap<>();
    private final KeySet domain;

    /** Where the keys of an interval lead. */
    public record Route<T>(long low, long high, T target) {}

    /** A decision in the terms of the IR: some cases with their targets, and the target of all other values. */
    public record Choice<T>(List<Case> cases, List<T> targets, T otherwise) {
        /** The branch or switch that decides so. There must be a case. */
        public Term toTerm(Atom subject, java.util.function.Function<T, Label> labels) {
            List<Term.Switch.Arm> arms = new ArrayList<>();
            for (int i = 0; i < cases.size(); i++) {
                arms.add(new Term.Switch.Arm(cases.get(i), labels.apply(targets.get(i))));
            }
            Label rest = labels.apply(otherwise);
            return arms.size() == 1
                    ? new Term.Branch(
                            new Test.Is(subject, cases.get(0)), arms.get(0).target(), rest)
                    : new Term.Switch(subject, arms, rest);
        }
    }

    Scale(Constant.Ordinal.Kind kind) {
        this.kind = kind;
        domain = KeySet.between(kind.min(), kind.max());
    }

    /** The scale of a closed type's constructors or, given none, of cases that are numbered as they are met. */
    Scale(List<Constructor> constructors) {
        kind = null;
        for (Constructor constructor : constructors) {
            keyOf(new Case.Tag(constructor));
        }
        domain = KeySet.between(0, constructors.isEmpty() ? Integer.MAX_VALUE : constructors.size() - 1);
    }

    /** The keys that a value of this kind can have. */
    public KeySet domain() {
        return domain;
    }

    public long low(Case which) {
        return which instanceof Case.Range range ? range.low() : keyOf(which);
    }

    public long high(Case which) {
        return which instanceof Case.Range range ? range.high() : keyOf(which);
    }

    /** The cases that make up an interval, leaving out the keys that name nothing. */
    public List<Case> cases(long low, long high) {
        if (kind != null) {
            return List.of(new Case.Range(kind, low, high));
        }
        return List.copyOf(named.subList((int) Math.min(low, named.size()), (int) Math.min(high + 1, named.size())));
    }

    /** Where a map sends the keys that are possible. A route may take in others between them. */
    public static <T> List<Route<T>> routes(RangeMap<T> targets, KeySet possible) {
        List<Route<T>> routes = new ArrayList<>();
        for (RangeMap.Run<T> run : targets.runs(possible.first(), possible.last())) {
            KeySet keys = possible.within(run.low(), run.high());
            if (!keys.isEmpty()) {
                routes.add(new Route<>(keys.first(), keys.last(), run.value()));
            }
        }
        return routes;
    }

    /** Spells out disjoint routes, at least one, with as few cases as it can. Keys on no route may go anywhere. */
    public <T> Choice<T> choose(List<Route<T>> routes) {
        T otherwise = costliest(routes);
        List<Case> cases = new ArrayList<>();
        List<T> targets = new ArrayList<>();
        for (Route<T> route : routes) {
            if (!route.target().equals(otherwise)) {
                for (Case which : cases(route.low(), route.high())) {
                    cases.add(which);
                    targets.add(route.target());
                }
            }
        }
        return new Choice<>(cases, targets, otherwise);
    }

    /** The target that would take the most cases to spell out; among equals, the last. */
    private <T> T costliest(List<Route<T>> routes) {
        Map<T, Double> costs = new HashMap<>();
        T costliest = routes.get(0).target();
        double highest = 0;
        for (Route<T> route : routes) {
            double width = (double) route.high() - (double) route.low() + 1;
            double cost = kind == null ? width : 1 + Math.log(width) / Long.SIZE;
            if (kind == null && route.high() >= named.size()) {
                return route.target();
            }
            if (kind == Constant.Ordinal.Kind.BOOL && route.low() == 0) {
                return route.target();
            }
            cost += costs.getOrDefault(route.target(), 0.0);
            costs.put(route.target(), cost);
            if (cost >= highest) {
                highest = cost;
                costliest = route.target();
            }
        }
        return costliest;
    }

    private int keyOf(Case which) {
        Integer key = keys.get(which);
        if (key == null) {
            key = named.size();
            keys.put(which, key);
            named.add(which);
        }
        return key;
    }
}
