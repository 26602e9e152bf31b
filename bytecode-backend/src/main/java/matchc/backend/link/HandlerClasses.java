package matchc.backend.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.EnumConstants;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Attribute;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;

/**
 * Loads the classes that a module's handlers need when they catch {@code Stack_overflow}, before its top level runs. A
 * class whose initializer overflows the stack can never be used again, and such a handler has next to none left. Leaves
 * undone: what a handler reaches only by applying a function that it was given.
 */
final class HandlerClasses {
    /** Each adds a fraction of a millisecond to the start. Any further ones are loaded when they are needed. */
    private static final int MAX_LOADED = 200;

    private final Linker linker;
    private final Code code;
    private final Set<JvmType> loaded = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Deque<Function> pendingCalls = new ArrayDeque<>();

    private HandlerClasses(Linker linker, Code code) {
        this.linker = linker;
        this.code = code;
    }

    /** Adds the instructions that load the classes for the handlers in these functions. */
    static void load(Linker linker, Code code, List<Function> functions) {
        HandlerClasses classes = new HandlerClasses(linker, code);
        for (Function function : functions) {
            // A top level's own handlers run on an empty stack, and a synthetic function's repeat another's.
            if (!Attribute.INIT.isIn(function.header().attributes())
                    && !Attribute.SYNTHETIC.isIn(function.header().attributes())) {
                classes.followHandlers(function);
            }
        }
        while (!classes.pendingCalls.isEmpty()) {
            Function callee = classes.pendingCalls.remove();
            classes.follow(callee, List.of(callee.entry()), Set.of());
        }
    }

    private void followHandlers(Function function) {
        List<Label> handlers = new ArrayList<>();
        Set<Atom> overflows = new HashSet<>();
        for (Cont cont : function.conts().values()) {
            Label handler = cont.term() instanceof Term.Continue step ? step.handler() : null;
            if (handler != null) {
                handlers.add(handler);
                overflows.addAll(function.cont(handler).parameters());
            }
        }
        follow(function, handlers, overflows);
    }

    /** Takes last the variables that hold {@code Stack_overflow}. */
    private void follow(Function function, List<Label> starts, Set<Atom> overflows) {
        Deque<Label> pending = new ArrayDeque<>(starts);
        Set<Label> seen = new HashSet<>(Set.of(function.tail()));
        while (!pending.isEmpty() && loaded.size() < MAX_LOADED) {
            Label label = pending.remove();
            if (seen.add(label)) {
                Term term = function.cont(label).term();
                loadFor(term);
                pending.addAll(successors(term, overflows));
            }
        }
    }

    /** Where a term can lead. Most handlers name other exceptions, and only pass an overflow on. */
    private List<Label> successors(Term term, Set<Atom> overflows) {
        if (term instanceof Term.Branch branch
                && branch.test() instanceof Test.Is is
                && overflows.contains(is.subject())) {
            return List.of(isOverflow(is.which()) ? branch.yes() : branch.no());
        }
        if (term instanceof Term.Switch select && overflows.contains(select.subject())) {
            for (Term.Switch.Arm arm : select.arms()) {
                if (isOverflow(arm.which())) {
                    return List.of(arm.target());
                }
            }
            return List.of(select.otherwise());
        }
        return term.successors();
    }

    private boolean isOverflow(Case which) {
        return which instanceof Case.Tag tag
                && linker.layouts.shapeOf(tag.constructor()).type().equals(RuntimeTypes.STACK_OVERFLOW);
    }

    private void loadFor(Term term) {
        for (Atom operand : term.operands()) {
            if (operand instanceof Constant.Nullary constant) {
                load(constant.constructor());
            }
        }
        if (term instanceof Term.Branch branch
                && branch.test() instanceof Test.Is is
                && is.which() instanceof Case.Tag tag) {
            load(tag.constructor());
        } else if (term instanceof Term.Switch select) {
            for (Term.Switch.Arm arm : select.arms()) {
                if (arm.which() instanceof Case.Tag tag && tag.constructor().isOpen()) {
                    load(tag.constructor());
                }
            }
        } else if (term instanceof Term.Continue step) {
            loadForStep(step);
        }
    }

    private void loadForStep(Term.Continue step) {
        Expr expr = step.expr();
        if (expr instanceof Expr.Construct construct && construct.operands().isEmpty()) {
            load(construct.constructor());
        } else if (expr instanceof Expr.Literal literal && literal.value() instanceof Constant.Nullary constant) {
            load(constant.constructor());
        } else if (expr instanceof Expr.Call call) {
            call(call.function());
        } else if (expr instanceof Expr.Closure closure) {
            call(closure.function());
            if (closure.operands().isEmpty()) {
                initialize(Closures.instance(linker.closures.classOf(closure.function(), 0)));
            }
        } else if (expr instanceof Expr.Lookup lookup && lookup.arity() > 0) {
            // A table of Java's constants would initialize their enum.
            if (EnumConstants.lastIn(step, linker.layouts).isEmpty()) {
                initialize(linker.tables.of(lookup).columns().get(0).array());
            }
        } else if (expr instanceof Expr.Operation operation) {
            Lowered lowered = Lowered.of(Operator.of(operation.primitive()));
            if (lowered != null && lowered.kind() == Lowered.Kind.GET_SHARED) {
                initialize(linker.sharedValues.field(lowered.number()));
            }
        }
    }

    private void call(String function) {
        if (called.add(function)) {
            pendingCalls.add(linker.program.function(function));
        }
    }

    private void load(Constructor constructor) {
        Shape shape = linker.layouts.shapeOf(constructor);
        JvmField instance = shape.instance();
        if (shape.kind() != Shape.Kind.FIELDS) {
            // Java's own classes may do anything when they are initialized.
            return;
        }
        if (instance != null) {
            initialize(instance);
        } else if (isNew(shape.type())) {
            code.pushClass(shape.type());
            code.pop(JvmType.OBJECT);
        }
    }

    /** Initializes the class of a static field, by reading that. */
    private void initialize(JvmField field) {
        if (isNew(field.owner())) {
            code.getStatic(field);
            code.pop(field.type());
        }
    }

    private boolean isNew(JvmType type) {
        return loaded.size() < MAX_LOADED && loaded.add(type);
    }
}
