package matchc.backend.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.target.Operator;
import matchc.target.Symbol;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Function;
import ocse.ir.Program;

/**
 * Writes and reads the texts that say where a library's classes have its symbols. They are stored, so their form is fixed.
 *
 * <pre>
 * type, exception:  demo/Rules$tree - Ldemo/Rules$tree;,!J     the class, and the fields of each constructor
 * global:           demo/Rules$$Library$$Globals Rules_count Lmatchc/runtime/Ref;
 * function:         demo/Rules.size(Ldemo/Rules$tree;)J
 * </pre>
 */
public final class Addresses {
    private static final String NO_FIELDS = "-";
    private static final String ASSIGNABLE = "!";

    /** A field in a library's class. */
    record Slot(JvmType type, boolean assignable) {}

    /** The class of a library's type or exception, and the fields of its constructors. */
    record Data(JvmType type, List<List<Slot>> constructors) {}

    private Addresses() {}

    /** Those of all that a program's own classes hold, but its top levels. */
    public static Map<Symbol, String> of(Program program, Layouts layouts, Members members) {
        Map<Symbol, String> addresses = new HashMap<>();
        for (Map.Entry<JvmType, DataType> entry : layouts.generatedTypes().entrySet()) {
            JvmType type = entry.getKey();
            if (layouts.holdsTags(type)) {
                addresses.put(Symbol.TAGS, type.name());
            } else {
                addresses.put(
                        new Symbol(Symbol.Kind.TYPE, entry.getValue().type().name()),
                        ofData(type, entry.getValue().constructors(), layouts));
            }
        }
        for (Constructor exception : layouts.generatedExceptions()) {
            addresses.put(
                    new Symbol(Symbol.Kind.EXCEPTION, exception.name()),
                    ofData(layouts.shapeOf(exception).type(), List.of(exception), layouts));
        }
        for (Members.Global global : members.globals()) {
            JvmField field = global.field();
            addresses.put(
                    new Symbol(Symbol.Kind.GLOBAL, ((Operator.GetGlobal) Operator.of(global.getter())).global()),
                    field.owner().name() + " " + field.name() + " "
                            + field.type().descriptor());
        }
        for (Function function : program.functions().values()) {
            if (Members.isPublic(function) || Members.isEntry(function)) {
                addresses.put(
                        new Symbol(Symbol.Kind.FUNCTION, function.name()),
                        members.methodOf(function.name()).toName().toString());
            }
        }
        return addresses;
    }

    private static String ofData(JvmType type, List<Constructor> constructors, Layouts layouts) {
        StringJoiner address = new StringJoiner(" ").add(type.name());
        for (Constructor constructor : constructors) {
            StringJoiner slots = new StringJoiner(",").setEmptyValue(NO_FIELDS);
            List<JvmField> fields = layouts.shapeOf(constructor).fields();
            for (int index = 0; index < fields.size(); index++) {
                slots.add((layouts.isAssignable(constructor, index) ? ASSIGNABLE : "")
                        + fields.get(index).type().descriptor());
            }
            address.add(slots.toString());
        }
        return address.toString();
    }

    static Data data(String address) {
        List<String> words = List.of(address.split(" ", -1));
        List<List<Slot>> constructors = new ArrayList<>();
        for (String fields : words.subList(1, words.size())) {
            List<Slot> slots = new ArrayList<>();
            for (String field : fields.equals(NO_FIELDS) ? new String[0] : fields.split(",", -1)) {
                boolean assignable = field.startsWith(ASSIGNABLE);
                slots.add(new Slot(JvmType.of(assignable ? field.substring(1) : field), assignable));
            }
            constructors.add(slots);
        }
        return new Data(JvmType.ofClass(words.get(0)), constructors);
    }

    static JvmField global(String address) {
        String[] words = address.split(" ", -1);
        return new JvmField(JvmType.ofClass(words[0]), words[1], JvmType.of(words[2]));
    }
}
