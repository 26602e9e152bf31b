package matchc.backend.emit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Shape;
import matchc.backend.layout.Synthetic;
import ocse.dispatch.Plan;
import ocse.dispatch.Planner;
import ocse.ir.Case;
import ocse.ir.Label;
import ocse.ir.Term;
import org.objectweb.asm.Opcodes;

/** Writes one switch, by the plan that {@link Planner} makes for it. Its subject is in a local or is a constant. */
final class Switches {
    /** Up to this many constructors are tested for directly, which saves loading the tag and then casting. */
    private static final int MAX_DIRECT_TESTS = 2;

    private final MethodEmitter method;
    private final Operands operands;
    private final Tests tests;
    private final Code code;
    private final Term.Switch term;

    /** The buckets of strings that a plan has led to, and that are still to be written. */
    private final IdentityHashMap<Planner.Bucket, Target> buckets = new IdentityHashMap<>();

    private final List<Planner.Bucket> bucketOrder = new ArrayList<>();

    Switches(MethodEmitter method, Operands operands, Term.Switch term) {
        this.method = method;
        this.operands = operands;
        this.term = term;
        code = operands.code;
        tests = new Tests(operands);
    }

    void emit() {
        List<Term.Switch.Arm> arms = term.arms();
        Case first = arms.isEmpty() ? null : arms.get(0).which();
        if (first instanceof Case.Range range) {

            follow(Planner.byKey(term), Tests.typeOf(range.kind()));
        } else if (arms.size() <= MAX_DIRECT_TESTS) {
            boolean complete =
                    first instanceof Case.Tag tag && tag.constructor().span() == arms.size();
            oneByOne(
                    complete ? arms.subList(0, arms.size() - 1) : arms,
                    complete ? arms.get(arms.size() - 1).target() : term.otherwise());
        } else if (first instanceof Case.Tag tag) {
            if (tag.constructor().isOpen()) {
                oneByOne(arms, term.otherwise());
            } else {
                follow(Planner.byKey(term), JvmType.INT);
            }
        } else {
            follow(Planner.byHash(term), JvmType.INT);
            for (Planner.Bucket bucket : bucketOrder) {
                method.mark(Objects.requireNonNull(buckets.get(bucket)));
                oneByOne(bucket.arms(), term.otherwise());
            }
        }
    }

    private void oneByOne(List<Term.Switch.Arm> arms, Label otherwise) {
        for (Term.Switch.Arm arm : arms) {
            code.jumpIf(tests.is(term.subject(), arm.which()), method.edge(arm.target()));
        }
        code.goTo(method.edge(otherwise));
    }

    private <T> void follow(Plan<T> plan, JvmType key) {
        if (plan instanceof Plan.Done<T> done) {
            code.goTo(target(done.target()));
        } else if (plan instanceof Plan.Equal<T> equal) {
            pushKey(key);
            code.jumpIf(tests.within(key, equal.value(), equal.value()), target(equal.yes()));
            follow(equal.no(), key);
        } else if (plan instanceof Plan.Within<T> within) {
            pushKey(key);
            code.jumpIf(tests.within(key, within.low(), within.high()), target(within.yes()));
            follow(within.no(), key);
        } else if (plan instanceof Plan.Below<T> below) {
            below(below, key);
        } else if (plan instanceof Plan.Table<T> table) {
            long high = table.low() + table.targets().size() - 1;
            long offset = table.low() == (int) table.low() && high == (int) high ? 0 : table.low();
            pushNarrowKey(key, offset, table.otherwise());
            code.tableSwitch((int) (table.low() - offset), targets(table.targets()), target(table.otherwise()));
        } else {
            Plan.Search<T> search = (Plan.Search<T>) plan;
            int[] keys = new int[search.keys().size()];
            for (int index = 0; index < keys.length; index++) {
                keys[index] = search.keys().get(index).intValue();
            }
            pushNarrowKey(key, 0, search.otherwise());
            code.lookupSwitch(keys, targets(search.targets()), target(search.otherwise()));
        }
    }

    private <T> void below(Plan.Below<T> plan, JvmType key) {
        pushKey(key);
        int ifBelow = tests.compare(key, Opcodes.IFLT, plan.pivot());
        if (plan.yes() instanceof Plan.Done<T> done) {
            code.jumpIf(ifBelow, target(done.target()));
        } else {
            Target above = new Target();
            code.jumpIf(Code.negate(ifBelow), above);
            follow(plan.yes(), key);
            method.mark(above);
        }
        follow(plan.no(), key);
    }

    /** The key is fetched again for each step, which the JIT makes free. Only the first fetch can cast the subject. */
    private void pushKey(JvmType key) {
        Case first = term.arms().get(0).which();
        if (first instanceof Case.Tag tag) {
            Shape shape = operands.linker.layouts.shapeOf(tag.constructor());
            operands.push(term.subject(), shape.base());
            code.getField(shape.tag());
        } else if (first instanceof Case.Text) {
            operands.push(term.subject(), JvmType.STRING);
            code.invokeStatic(Synthetic.HASH);
        } else {
            operands.push(term.subject(), key);
        }
    }

    /** Pushes the key less an offset as an int. A key that would lose bits goes to {@code otherwise}. */
    private <T> void pushNarrowKey(JvmType key, long offset, T otherwise) {
        pushShiftedKey(key, offset);
        if (key.equals(JvmType.LONG)) {
            code.op(Opcodes.DUP2);
            code.op(Opcodes.L2I);
            code.op(Opcodes.I2L);
            code.op(Opcodes.LCMP);
            code.jumpIf(Opcodes.IFNE, target(otherwise));
            pushShiftedKey(key, offset);
            code.op(Opcodes.L2I);
        }
    }

    private void pushShiftedKey(JvmType key, long offset) {
        pushKey(key);
        if (offset != 0) {
            code.pushLong(offset);
            code.op(Opcodes.LSUB);
        }
    }

    private <T> List<Target> targets(List<T> outcomes) {
        List<Target> targets = new ArrayList<>(outcomes.size());
        for (T outcome : outcomes) {
            targets.add(target(outcome));
        }
        return targets;
    }

    private <T> Target target(T outcome) {
        if (!(outcome instanceof Planner.Bucket bucket)) {
            return method.edge((Label) outcome);
        }
        if (bucket.arms().isEmpty()) {
            return method.edge(term.otherwise());
        }
        Target target = buckets.get(bucket);
        if (target == null) {
            target = new Target();
            buckets.put(bucket, target);
            bucketOrder.add(bucket);
        }
        return target;
    }
}
