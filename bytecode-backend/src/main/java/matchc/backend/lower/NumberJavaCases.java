package matchc.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.JvmField;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Shape;
import matchc.backend.layout.Synthetic;
import ocse.ir.Case;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;

/**
 * Turns a wide switch on Java's records and enum constants, which have no tag, into a switch on the number that the
 * runtime's {@code Selector} gives them. A class that may have subclasses is still tested for, afterwards.
 *
 * <pre>
 * before:  switch x: A, B, .., Z
 * after:   n = select "A B .. Z" x; switch n: 0, 1, .., 25
 * </pre>
 */
public final class NumberJavaCases {
    /** Up to this many tests in a row, each of one comparison, cost no more than hashing and an indirect jump. */
    private static final int MAX_TESTS = 8;

    private NumberJavaCases() {}

    public static Program run(Program program, Layouts layouts) {
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            FunctionBuilder builder = null;
            for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
                if (entry.getValue().term() instanceof Term.Switch term && isWide(term, layouts)) {
                    builder = builder == null ? FunctionBuilder.editing(function) : builder;
                    number(builder, entry.getKey(), term, layouts);
                }
            }
            functions.add(builder == null ? function : builder.build());
        }
        return program.withFunctions(functions);
    }

    private static boolean isWide(Term.Switch term, Layouts layouts) {
        int numbered = 0;
        for (Term.Switch.Arm arm : term.arms()) {
            numbered += arm.which() instanceof Case.Tag tag
                            && layouts.shapeOf(tag.constructor()).kind() == Shape.Kind.JAVA
                    ? 1
                    : 0;
        }
        return numbered > MAX_TESTS;
    }

    private static void number(FunctionBuilder builder, Label label, Term.Switch term, Layouts layouts) {
        List<String> names = new ArrayList<>();
        List<Term.Switch.Arm> numbered = new ArrayList<>();
        List<Term.Switch.Arm> others = new ArrayList<>();
        for (Term.Switch.Arm arm : term.arms()) {
            Shape shape = layouts.shapeOf(((Case.Tag) arm.which()).constructor());
            JvmField constant = shape.instance();
            if (shape.kind() == Shape.Kind.JAVA) {
                numbered.add(new Term.Switch.Arm(Case.of(names.size()), arm.target()));
                names.add(shape.type().name().replace('/', '.') + (constant == null ? "" : "#" + constant.name()));
            } else {
                others.add(arm);
            }
        }
        Cont cont = builder.cont(label);
        Label otherwise = others.isEmpty()
                ? term.otherwise()
                : builder.add(new Cont(
                        List.of(), new Term.Switch(term.subject(), others, term.otherwise()), cont.position()));
        Primitive select = Primitive.of(Synthetic.SELECT + String.join(" ", names), 1, Type.INT, Effects.NONE);
        Steps steps = new Steps(builder, label, cont.parameters(), cont.position());
        steps.end(new Term.Switch(steps.bind(Type.INT, Steps.operation(select, term.subject())), numbered, otherwise));
    }
}
