package matchc.backend.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.Shape;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import org.objectweb.asm.Opcodes;

/**
 * Writes a class for each group of shared values, with a field for each value. The function that the pass {@code
 * share-values} made for the group becomes the class's initializer, which runs when the first value is needed.
 */
public final class SharedValues {
    private final Linker linker;
    private final Map<Integer, JvmField> fields = new HashMap<>();

    /** The field of each variable of the groups' functions, which therefore need no locals. */
    private final Map<JvmType, Map<Atom, Value>> groups = new LinkedHashMap<>();

    private record Value(JvmField field, Expr.Construct construct) {}

    SharedValues(Linker linker, List<Function> builders) {
        this.linker = linker;
        for (Function builder : builders) {
            JvmType holder = linker.homes.library().claimHelper("Values");
            groups.put(holder, valuesOf(builder, holder));
        }
    }

    /** Reads a function whose steps come in pairs: one constructs a value, and the next shares it. */
    private Map<Atom, Value> valuesOf(Function builder, JvmType holder) {
        Map<Atom, Value> values = new LinkedHashMap<>();
        Term.Continue step = stepAt(builder, builder.entry());
        while (step.expr() instanceof Expr.Construct construct) {
            Term.Continue store = stepAt(builder, step.next());
            Operator set = Operator.of(((Expr.Operation) store.expr()).primitive());
            int number = Objects.requireNonNull(Lowered.of(set)).number();
            JvmType type = linker.layouts.shapeOf(construct.constructor()).type();
            JvmField field = new JvmField(holder, "VALUE" + number, type);
            fields.put(number, field);
            values.put(store.operands().get(0), new Value(field, construct));
            step = stepAt(builder, store.next());
        }
        return values;
    }

    private static Term.Continue stepAt(Function function, Label label) {
        return (Term.Continue) function.cont(label).term();
    }

    /** The field that holds the shared value with this number. */
    public JvmField field(int number) {
        return Objects.requireNonNull(fields.get(number));
    }

    void write() {
        for (Map.Entry<JvmType, Map<Atom, Value>> group : groups.entrySet()) {
            ClassFile file = ClassFile.synthetic(group.getKey(), JvmType.OBJECT);
            Code initializer = Code.classInitializer(group.getKey());
            for (Value value : group.getValue().values()) {
                file.add(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, value.field(), null);
                build(initializer, value.construct(), group.getValue());
                initializer.putStatic(value.field());
            }
            initializer.returnValue();
            file.add(initializer);
            linker.write(file);
        }
    }

    private void build(Code code, Expr.Construct construct, Map<Atom, Value> group) {
        Shape shape = linker.layouts.shapeOf(construct.constructor());
        List<JvmType> parameters = shape.constructorParameters();
        code.allocate(shape.type());
        for (int index = 0; index < parameters.size(); index++) {
            Atom operand = construct.operands().get(index);
            Value earlier = group.get(operand);
            if (earlier == null) {
                Constants.push(code, linker, (Constant) operand, parameters.get(index));
            } else {
                code.getStatic(earlier.field());
                new Conversions(code, linker.layouts).convert(earlier.field().type(), parameters.get(index));
            }
        }
        code.invokeConstructor(shape.type(), parameters);
    }
}
