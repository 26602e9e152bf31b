package matchc.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.backend.layout.Lowered;
import matchc.target.Attribute;
import ocse.ir.Case;
import ocse.ir.Constructor;
import ocse.ir.Cont;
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
 * after:   n = select:0,1,..,25 (x); switch n: 0, 1, .., 25
 * </pre>
 */
final class NumberJavaCases {
    /** Up to this many tests in a row, each of one comparison, cost no more than hashing and an indirect jump. */
    private static final int MAX_TESTS = 8;

    private NumberJavaCases() {}

    static Program run(Program program) {
        return NewPrimitives.declare(program, program.mapFunctions(NumberJavaCases::rewrite));
    }

    private static Function rewrite(Function function) {
        FunctionBuilder builder = null;
        for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
            if (entry.getValue().term() instanceof Term.Switch term && isWide(term)) {
                builder = builder == null ? FunctionBuilder.editing(function) : builder;
                number(builder, entry.getKey(), term);
            }
        }
        return builder == null ? function : builder.build();
    }

    private static boolean isWide(Term.Switch term) {
        int numbered = 0;
        for (Term.Switch.Arm arm : term.arms()) {
            numbered += arm.which() instanceof Case.Tag tag && isRecordOrConstant(tag.constructor()) ? 1 : 0;
        }
        return numbered > MAX_TESTS;
    }

    private static boolean isRecordOrConstant(Constructor constructor) {
        return Attribute.CLASS.isIn(constructor.attributes()) && !Attribute.VIEW.isIn(constructor.attributes());
    }

    private static Constructor constructorOf(Term.Switch.Arm arm) {
        return ((Case.Tag) arm.which()).constructor();
    }

    private static void number(FunctionBuilder builder, Label label, Term.Switch term) {
        List<Integer> tags = new ArrayList<>();
        List<Term.Switch.Arm> numbered = new ArrayList<>();
        List<Term.Switch.Arm> others = new ArrayList<>();
        for (Term.Switch.Arm arm : term.arms()) {
            Constructor constructor = constructorOf(arm);
            if (isRecordOrConstant(constructor)) {
                numbered.add(new Term.Switch.Arm(Case.of(tags.size()), arm.target()));
                tags.add(constructor.tag());
            } else {
                others.add(arm);
            }
        }
        Cont cont = builder.cont(label);
        Label otherwise = others.isEmpty()
                ? term.otherwise()
                : builder.add(new Cont(
                        List.of(), new Term.Switch(term.subject(), others, term.otherwise()), cont.position()));
        Type type = constructorOf(term.arms().get(0)).type();
        Primitive select = new Lowered(Lowered.Kind.SELECT, tags, type).primitive();
        Steps steps = new Steps(builder, label, cont.parameters(), cont.position());
        steps.end(new Term.Switch(steps.bind(Type.INT, Steps.operation(select, term.subject())), numbered, otherwise));
    }
}
