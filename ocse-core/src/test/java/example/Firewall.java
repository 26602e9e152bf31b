package example;

import java.util.List;
import ocse.Interpreter;
import ocse.Pipeline;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/** A language of packet rules, such as {@code protocol=6 port=80-89 accept}. The first rule that fits decides. */
final class Firewall {
    record Packet(long protocol, long port) {}

    // A packet never changes, so reading it has no effects and one read can stand for all.
    private static final Primitive PROTOCOL = Primitive.of("protocol", 1, Type.INT, Effects.NONE);
    private static final Primitive PORT = Primitive.of("port", 1, Type.INT, Effects.NONE);

    private Firewall() {}

    /** The naive chain: each rule reads and tests all that it mentions, and fails to the next. */
    static Program translate(List<String> rules) {
        FunctionBuilder code = new FunctionBuilder(Header.exported("filter", Type.STRING));
        Var packet = code.variable("packet", Type.ANY);
        Label here = code.label();
        code.define(code.entry(), List.of(packet), Term.jump(here));
        for (String rule : rules) {
            List<String> words = List.of(rule.split(" "));
            Label nextRule = code.label();
            for (String condition : words.subList(0, words.size() - 1)) {
                List<String> parts = List.of(condition.split("[=-]"));
                Primitive field = parts.get(0).equals("port") ? PORT : PROTOCOL;
                long low = Long.parseLong(parts.get(1));
                long high = Long.parseLong(parts.get(parts.size() - 1));
                Var value = code.variable(field.name(), Type.INT);
                Test fits = new Test.Is(value, new Case.Range(Constant.Ordinal.Kind.INT, low, high));
                Label passed = code.label();
                Label check = code.add(List.of(value), new Term.Branch(fits, passed, nextRule));
                code.define(here, List.of(), new Term.Continue(check, new Expr.Operation(field, List.of(packet))));
                here = passed;
            }
            code.define(here, List.of(), Term.jump(code.tail(), new Constant.Text(words.get(words.size() - 1))));
            here = nextRule;
        }
        code.define(here, List.of(), Term.jump(code.tail(), new Constant.Text("drop")));
        return Program.of(List.of(), List.of(PROTOCOL, PORT), List.of(code.build()));
    }

    /** The decision tree. */
    static Program optimize(Program chain) {
        return Pipeline.level(2).without("tabulate").verifying().run(chain);
    }

    static Interpreter.Run filter(Program program, Packet packet) {
        return Interpreter.of(program)
                .withPrimitive("protocol", operands -> ((Packet) operands.get(0)).protocol())
                .withPrimitive("port", operands -> ((Packet) operands.get(0)).port())
                .call("filter", packet);
    }
}
