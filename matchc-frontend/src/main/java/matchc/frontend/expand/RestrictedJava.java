package matchc.frontend.expand;

import java.util.HashMap;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.stored.Libraries;
import matchc.frontend.stored.LibraryError;
import matchc.target.Attribute;
import matchc.target.Operator;
import matchc.target.Representation;
import ocse.ir.Case;
import ocse.ir.Cont;
import ocse.ir.DataType;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * A library may use the package-private Java of its own package. A program in another package may call such code, but the
 * JVM would refuse a copy of it, or a cast to such a class. This refuses them sooner.
 */
final class RestrictedJava {
    private final Libraries libraries;
    private final Map<Type, @Nullable String> classes = new HashMap<>();

    private RestrictedJava(Libraries libraries) {
        this.libraries = libraries;
    }

    static void refuseIn(Program program, Libraries libraries) {
        if (!libraries.restricted().isEmpty()) {
            new RestrictedJava(libraries).check(program);
        }
    }

    private void check(Program program) {
        for (DataType type : program.types()) {
            classes.put(type.type(), Attribute.CLASS.in(type.attributes()));
        }
        for (Primitive primitive : program.primitives()) {
            if (Operator.of(primitive) instanceof Operator.Call call) {
                refuse(call.method().owner());
                refuse(call.method().owner() + "." + call.method().name());
            }
        }
        for (Function function : program.functions().values()) {
            function.conts().values().forEach(this::check);
        }
    }

    private void check(Cont cont) {
        for (Var variable : cont.parameters()) {
            refuse(
                    Representation.of(variable.type()) instanceof Representation.JavaClass java
                            ? java.name()
                            : classes.get(variable.type()));
        }
        if (cont.term() instanceof Term.Branch branch
                && branch.test() instanceof Test.Is test
                && test.which() instanceof Case.Tag tag) {
            refuse(Attribute.CLASS.in(tag.constructor().attributes()));
        }
    }

    private void refuse(@Nullable String name) {
        if (name != null && libraries.restricted().contains(name)) {
            throw new Rejection(LibraryError.inaccessible(libraries.start(), name));
        }
    }
}
