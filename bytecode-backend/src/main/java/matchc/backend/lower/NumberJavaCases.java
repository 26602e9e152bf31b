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
 * before:  switch x: A, B, C, D, E, .. (50 records)
 * after:   switch x: A, B, C, D, else (n = select:4,5,..,49 (x); switch n: 0, 1, .., 45)
 * </pre>
 */
final class NumberJavaCases {
    /**
     * Up to this many tests for a class in a row beat hashing and an indirect jump, since only the last is mispredicted. On
     * unpredictable values a chain took 0.67 of the lookup's time for 16 records, 0.84 for 32 and 1.14 for 64.
     */
    private static final int MAX_TESTS = 40;

    /** A test for an enum constant fails to link once the enum has lost that constant, and a lookup does not. */
    private static final int MAX_CONSTANTS = 8;

    /**
     * So many records are tested for before the lookup. Among 64 that saved 15% where they were the common ones, and cost
     * nothing measurable where they were not.
     */
    private static final int LEADING_TESTS = 4;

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
        int constants = 0;
        for (Term.Switch.Arm arm : term.arms()) {
            if (arm.which() instanceof Case.Tag tag && isRecordOrConstant(tag.constructor())) {
                numbered++;
                constants += Attribute.CONSTANT.isIn(tag.constructor().attributes()) ? 1 : 0;
            }
        }
        return numbered > MAX_TESTS || constants > MAX_CONSTANTS;
    }

    private static boolean isRecordOrConstant(Constructor constructor) {
        return Attribute.CLASS.isIn(constructor.attributes()) && !Attribute.VIEW.isIn(constructor.attributes());
    }

    private static Constructor constructorOf(Term.Switch.Arm arm) {
        return ((Case.Tag) arm.which()).constructor();
    }

    private static void number(FunctionBuilder builder, Label label, Term.Switch term) {
        List<Integer> tags = new ArrayList<>();
        List<Term.Switch.Arm> leading = new ArrayList<>();
        List<Term.Switch.Arm> numbered = new ArrayList<>();
        List<Term.Switch.Arm> others = new ArrayList<>();
        for (Term.Switch.Arm arm : term.arms()) {
            Constructor constructor = constructorOf(arm);
            if (!isRecordOrConstant(constructor)) {
                others.add(arm);
            } else if (leading.size() < LEADING_TESTS && !Attribute.CONSTANT.isIn(constructor.attributes())) {
                leading.add(arm);
            } else {
                numbered.add(new Term.Switch.Arm(Case.of(tags.size()), arm.target()));
                tags.add(constructor.tag());
            }
        }
        Cont cont = builder.cont(label);
        Label otherwise = builder.add(new Cont(List.of(), oneByOne(term, others, term.otherwise()), cont.position()));
        Label lookup = builder.label();
        builder.define(label, cont.withTerm(oneByOne(term, leading, lookup)));
        Type type = constructorOf(term.arms().get(0)).type();
        Primitive select = new Lowered(Lowered.Kind.SELECT, tags, type).primitive();
        Steps steps = new Steps(builder, lookup, List.of(), cont.position());
        steps.end(new Term.Switch(steps.bind(Type.INT, Steps.operation(select, term.subject())), numbered, otherwise));
    }

    private static Term oneByOne(Term.Switch whole, List<Term.Switch.Arm> arms, Label otherwise) {
        return arms.isEmpty() ? Term.jump(otherwise) : new Term.Switch(whole.subject(), arms, otherwise);
    }
}
