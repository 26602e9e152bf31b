package ocse.prepare.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.Splice;

/**
 * Makes one function of several that lie on a cycle of tail calls, in which those calls are jumps.
 *
 * <p>If only one member is entered from outside, it takes in the others. Otherwise a new function begins with a switch
 * on its first parameter, and each member that is entered stays as a wrapper that calls it. The other parameters are
 * slots, which members share where their types agree. A member marked {@code inline never} is moved like any other,
 * since the program may depend on its tail calls taking no stack.
 *
 * <pre>
 * function even { k0(n: int): continue return call even$cycle(0, n, undefined(string)) }
 * function odd { k0(s: string, n: int): continue return call even$cycle(1, n, s) }
 * </pre>
 */
final class MergedFunction {
    /** With more slots than this, all but the scalars share slots, since every wrapper passes every slot. */
    private static final int MAX_TYPED_SLOTS = 24;

    private final Map<String, Label> starts = new HashMap<>();
    private final FunctionBuilder out;

    private MergedFunction(List<Function> members, Header header) {
        out = new FunctionBuilder(header);
        Splice.Site site = new Splice.Site(out.tail(), null, header.source(), Position.NONE);
        List<Label> labels = new ArrayList<>();
        for (Function member : members) {
            Splice copy = Splice.of(member, out, site);
            starts.put(member.name(), copy.entry());
            labels.addAll(copy.labels());
        }
        for (Label label : labels) {
            Cont cont = out.cont(label);
            Expr.Call call = Terms.tailCall(cont.term(), out.tail());
            if (call != null && starts.containsKey(call.function())) {
                out.define(label, cont.withTerm(enter(call.function(), call.operands())));
            }
        }
    }

    /** Puts the merged function and its wrappers in the place of the members. */
    static void replace(List<Function> members, Set<String> entered, Map<String, Function> functions) {
        List<Function> entries = new ArrayList<>(members);
        entries.removeIf(member -> !entered.contains(member.name()));
        Function first = entries.isEmpty() ? members.get(0) : entries.get(0);
        if (entries.size() <= 1) {
            functions.put(first.name(), new MergedFunction(members, first.header()).enteredAt(first));
        } else {
            String name = first.name() + "$cycle";
            while (functions.containsKey(name)) {
                name += "$";
            }
            new MergedFunction(members, sharedHeader(name, members)).addWithWrappers(name, entries, functions);
        }
        for (Function member : members) {
            if (!entered.contains(member.name()) && !member.name().equals(first.name())) {
                functions.remove(member.name());
            }
        }
    }

    /** Says only what is true of every member. */
    private static Header sharedHeader(String name, List<Function> members) {
        Header first = members.get(0).header();
        Type result = first.result();
        Header.Inlining inlining = Header.Inlining.IF_SMALL;
        Map<String, String> attributes = new TreeMap<>(first.attributes());
        for (Function member : members) {
            Header header = member.header();
            result = result.join(header.result());
            inlining = header.inlining() == Header.Inlining.NEVER ? Header.Inlining.NEVER : inlining;
            attributes.entrySet().retainAll(header.attributes().entrySet());
        }
        return new Header(name, result, false, inlining, first.source(), attributes);
    }

    private Function enteredAt(Function member) {
        List<Var> parameters = member.parameters().stream().map(out::copy).toList();
        out.define(out.entry(), new Cont(parameters, enter(member.name(), parameters), positionOf(member)));
        return out.build();
    }

    private void addWithWrappers(String name, List<Function> entries, Map<String, Function> functions) {
        Slots slots = new Slots(entries, true);
        if (slots.types.size() > MAX_TYPED_SLOTS) {
            slots = new Slots(entries, false);
        }
        List<Var> parameters = new ArrayList<>(List.of(out.variable("entry", Type.INT)));
        slots.types.forEach(type -> parameters.add(out.variable("", type)));
        List<Term.Switch.Arm> arms = new ArrayList<>();
        for (Function member : entries) {
            List<Atom> passed = new ArrayList<>(List.of(Constant.of(arms.size())));
            slots.types.forEach(type -> passed.add(new Constant.Undefined(type)));
            List<Var> received = new ArrayList<>();
            for (int slot : slots.of(member)) {
                passed.set(slot + 1, member.parameters().get(received.size()));
                received.add(parameters.get(slot + 1));
            }
            arms.add(new Term.Switch.Arm(Case.of(arms.size()), out.add(List.of(), enter(member.name(), received))));
            Term call = new Term.Continue(member.tail(), new Expr.Call(name, passed));
            functions.put(
                    member.name(),
                    member.withConts(
                            Map.of(member.entry(), member.cont(member.entry()).withTerm(call))));
        }
        Label last = arms.remove(arms.size() - 1).target();
        out.define(out.entry(), parameters, new Term.Switch(parameters.get(0), arms, last));
        functions.put(name, out.build());
    }

    private Term enter(String member, List<? extends Atom> arguments) {
        return Term.jump(Objects.requireNonNull(starts.get(member)), arguments);
    }

    private static Position positionOf(Function function) {
        return function.cont(function.entry()).position();
    }

    /** For each type, as many slots as any one function has parameters of it. */
    private static final class Slots {
        final List<Type> types = new ArrayList<>();
        private final Map<Type, List<Integer>> byType = new HashMap<>();
        private final boolean typed;

        Slots(List<Function> functions, boolean typed) {
            this.typed = typed;
            functions.forEach(this::of);
        }

        /** The slot of each parameter. It adds those that are lacking. */
        List<Integer> of(Function function) {
            Map<Type, Integer> used = new HashMap<>();
            List<Integer> slots = new ArrayList<>();
            for (Var parameter : function.parameters()) {
                Type type = typed || parameter.type().isScalar() ? parameter.type() : Type.ANY;
                List<Integer> available = byType.computeIfAbsent(type, unused -> new ArrayList<>());
                int index = used.merge(type, 1, Integer::sum) - 1;
                if (index == available.size()) {
                    available.add(types.size());
                    types.add(type);
                }
                slots.add(available.get(index));
            }
            return slots;
        }
    }
}
