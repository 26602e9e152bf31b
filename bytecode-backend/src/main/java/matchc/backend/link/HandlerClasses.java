package matchc.backend.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Home;
import matchc.backend.layout.Shape;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;

/**
 * Loads the constructors that a module's handlers test for or use as constants, before its top level runs. A handler may
 * first run when the stack is full, and a class whose initializer overflows it can never be used again. Leaves undone:
 * the classes of the functions that a handler calls.
 */
final class HandlerClasses {
    /** Each adds a fraction of a millisecond to the start. Any further ones are loaded when they are needed. */
    private static final int MAX_LOADED = 200;

    private final Linker linker;
    private final Map<Home, Map<JvmType, Shape>> byHome = new HashMap<>();

    HandlerClasses(Linker linker) {
        this.linker = linker;
        for (Function function : linker.program.functions().values()) {
            // A top level's own handlers run on an empty stack.
            if (!function.header().attributes().containsKey("init")) {
                followHandlers(function);
            }
        }
    }

    private void followHandlers(Function function) {
        Deque<Label> pending = new ArrayDeque<>();
        for (Cont cont : function.conts().values()) {
            Label handler = cont.term() instanceof Term.Continue step ? step.handler() : null;
            if (handler != null) {
                pending.add(handler);
            }
        }
        Set<Label> seen = new HashSet<>(Set.of(function.tail()));
        while (!pending.isEmpty()) {
            Label label = pending.remove();
            if (!seen.add(label)) {
                continue;
            }
            Term term = function.cont(label).term();
            if (term instanceof Term.Branch branch
                    && branch.test() instanceof Test.Is is
                    && is.which() instanceof Case.Tag tag) {
                note(function, tag.constructor());
            }
            for (Atom operand : term.operands()) {
                if (operand instanceof Constant.Nullary constant) {
                    note(function, constant.constructor());
                }
            }
            pending.addAll(term.successors());
        }
    }

    private void note(Function function, Constructor constructor) {
        Home home = linker.homes.of(function.header().attributes());
        Map<JvmType, Shape> shapes = byHome.computeIfAbsent(home, unused -> new LinkedHashMap<>());
        Shape shape = linker.layouts.shapeOf(constructor);
        // Java's own classes may do anything when they are initialized.
        if (shape.kind() == Shape.Kind.FIELDS && shapes.size() < MAX_LOADED) {
            shapes.put(shape.type(), shape);
        }
    }

    void load(Code code, Home home) {
        for (Shape shape : byHome.getOrDefault(home, Map.of()).values()) {
            JvmField instance = shape.instance();
            if (instance == null) {
                code.pushClass(shape.type());
            } else {
                code.getStatic(instance);
            }
            code.pop(JvmType.OBJECT);
        }
    }
}
