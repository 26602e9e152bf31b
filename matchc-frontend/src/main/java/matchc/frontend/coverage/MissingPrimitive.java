package matchc.frontend.coverage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Named;

/** The top level of a program can reach an {@code external} that OCaml implements in C, or a primitive that matchc lacks. */
public record MissingPrimitive(Span span, String value, String primitive) implements Diagnostic {
    /** One warning for each such primitive, at a use that can be reached. */
    public static List<Diagnostic> find(TypedProgram program) {
        Map<Named, Statement> functions = new HashMap<>();
        Deque<TypedExpr> reached = new ArrayDeque<>();
        for (TypedModule module : program.modules()) {
            for (Item item : module.library() ? List.<Item>of() : module.items()) {
                if (onlyDefinesFunctions(item.statement())) {
                    for (Named name : item.statement().declared()) {
                        functions.put(name, item.statement());
                    }
                } else {
                    reached.addAll(item.statement().expressions());
                }
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (TypedExpr next = reached.poll(); next != null; next = reached.poll()) {
            Statement called = next instanceof TypedExpr.Variable use ? functions.get(use.binder()) : null;
            if (called != null) {
                for (Named name : called.declared()) {
                    functions.remove(name);
                }
                reached.addAll(called.expressions());
            } else if (next instanceof TypedExpr.Primitive use) {
                External external = use.external();
                if (external.isMissing() && reported.add(external.target())) {
                    warnings.add(new MissingPrimitive(use.span(), use.span().text(), external.target()));
                }
            }
            reached.addAll(Subexpressions.of(next));
        }
        return warnings;
    }

    private static boolean onlyDefinesFunctions(Statement statement) {
        for (TypedExpr value : statement.expressions()) {
            if (!(value instanceof TypedExpr.Function
                    || value instanceof TypedExpr.Primitive
                    || value instanceof TypedExpr.Variable)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String name() {
        return "missing-primitive";
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public String message() {
        return "`" + value
                + (primitive.startsWith("%")
                        ? "` is the primitive `" + primitive + "`, which matchc does not have at this type"
                        : "` is the C function `" + primitive + "`, which the JVM does not have");
    }

    @Override
    public List<String> notes() {
        return List.of("calling it raises `Failure`");
    }

    @Override
    public List<String> hints() {
        return List.of("write it in ML, or name a static method of Java, as in \"java.lang.Math.abs\"");
    }
}
