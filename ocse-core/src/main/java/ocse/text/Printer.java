package ocse.text;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.DataType;
import ocse.ir.Effects;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;

/** Writes programs: one line for each declaration and each cont. */
public final class Printer {
    private Printer() {}

    public static String print(Program program) {
        StringBuilder out = new StringBuilder("soup " + Spelling.VERSION + "\n");
        out.append(program.types().isEmpty() ? "" : "\n");
        program.types().forEach(type -> out.append(type(type)).append('\n'));
        out.append(program.primitives().isEmpty() ? "" : "\n");
        program.primitives().forEach(each -> out.append(primitive(each)).append('\n'));
        program.functions().values().forEach(each -> out.append('\n').append(print(each)));
        return out.toString();
    }

    public static String print(Function function) {
        StringBuilder out = new StringBuilder(header(function.header())).append(" {\n");
        Names names = Names.of(function);
        TermPrinter terms = new TermPrinter(names);
        for (Label label : names.order()) {
            Cont cont = function.cont(label);
            out.append("  ").append(terms.cont(label, cont));
            Position position = cont.position();
            if (position.isKnown()) {
                out.append(" @").append(position.line()).append(':').append(Math.max(0, position.column()));
            }
            out.append('\n');
        }
        return out.append("}\n").toString();
    }

    /** A type after its separator, or nothing for {@code any}. */
    static String annotation(String separator, Type type) {
        return type.equals(Type.ANY) ? "" : separator + Spelling.name(type.name());
    }

    private static String header(Header header) {
        String inlining =
                switch (header.inlining()) {
                    case IF_SMALL -> "";
                    case ALWAYS -> " inline always";
                    case NEVER -> " inline never";
                };
        return "function " + Spelling.name(header.name()) + annotation(" -> ", header.result())
                + (header.exported() ? " exported" : "")
                + inlining
                + (header.source().isEmpty() ? "" : " source " + Spelling.quote('"', header.source()))
                + attributes(header.attributes());
    }

    private static String type(DataType type) {
        StringJoiner constructors = new StringJoiner(" | ", " = ", "").setEmptyValue("");
        for (Constructor constructor : type.constructors()) {
            StringJoiner fields = new StringJoiner(", ", "(", ")").setEmptyValue("");
            for (Field field : constructor.fields()) {
                fields.add((field.mutable() ? "mutable " : "")
                        + Spelling.name(field.name())
                        + annotation(": ", field.type())
                        + attributes(field.attributes()));
            }
            constructors.add(Spelling.name(constructor.name()) + fields + attributes(constructor.attributes()));
        }
        return "type " + Spelling.name(type.type().name()) + (type.isOpen() ? " open" : "")
                + attributes(type.attributes()) + constructors;
    }

    private static String primitive(Primitive primitive) {
        Effects effects = primitive.effects();
        return "primitive " + Spelling.name(primitive.name()) + "/" + primitive.arity()
                + (primitive.results().isEmpty()
                        ? ""
                        : " -> " + Spelling.name(primitive.results().get(0).name()))
                + regions(" reads(", effects.reads())
                + regions(" writes(", effects.writes())
                + (effects.allocates() ? " allocates" : "")
                + (effects.mayRaise() ? " raises" : "")
                + role(primitive.role())
                + attributes(primitive.attributes());
    }

    private static String role(Role role) {
        if (role instanceof Role.Comparison comparison) {
            return " compares " + comparison.name().toLowerCase(Locale.ROOT);
        }
        return role instanceof Role.StoreOf store ? " stores " + Spelling.name(store.load()) : "";
    }

    private static String regions(String opening, Set<Region> regions) {
        StringJoiner list = new StringJoiner(", ", opening, ")").setEmptyValue("");
        regions.forEach(region -> list.add(region.equals(Region.ALL) ? "*" : Spelling.name(region.name())));
        return list.toString();
    }

    private static String attributes(Map<String, String> attributes) {
        StringJoiner list = new StringJoiner(", ", " [", "]").setEmptyValue("");
        attributes.forEach((key, value) -> list.add(Spelling.name(key) + "=" + Spelling.quote('"', value)));
        return list.toString();
    }
}
