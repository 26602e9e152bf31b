package matchc.backend.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Attribute;
import matchc.target.Representation;
import matchc.target.StandardException;
import matchc.target.Symbol;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** The JVM type of each annotation and the shape of each constructor, as {@code docs/jvm-target.md} lays down. */
public final class Layouts {
    /** A method's parameters take at most 255 slots, and {@code this} is one of them. */
    public static final int MAX_PARAMETER_SLOTS = 254;

    /** Fields have accessors of the same name, which must not override these. */
    private static final String INHERITED = "clone finalize getClass hashCode notify notifyAll toString wait mlName"
            + " mlTag mlSize mlLabels mlIdentity traced getMessage getLocalizedMessage getCause getStackTrace"
            + " getSuppressed fillInStackTrace printStackTrace";

    /** The package of the standard library's types and exceptions. Its number changes when one of them does. */
    private static final String SHARED = RuntimeTypes.PREFIX + "stdlib1/";

    private final Homes homes;
    private final Map<String, JvmType> types = new HashMap<>();
    private final Map<Type, DataType> declarations = new HashMap<>();
    private final Map<Constructor, Shape> shapes = new HashMap<>();
    private final Set<List<JvmType>> subtypes = new HashSet<>();
    private final Map<JvmType, DataType> generated = new LinkedHashMap<>();
    private final List<Constructor> generatedExceptions = new ArrayList<>();
    private final Map<JvmType, MemberClass> memberClasses = new LinkedHashMap<>();
    private final Map<Constructor, List<Addresses.Slot>> importedFields = new HashMap<>();
    private final List<Constructor> importedExceptions = new ArrayList<>();
    private final Set<JvmType> tagClasses = new HashSet<>();

    public Layouts(Program program, Homes homes) {
        this.homes = homes;
        for (String tags : homes.linkage().tagClasses()) {
            tagClasses.add(JvmType.ofClass(tags));
        }
        for (boolean plain : new boolean[] {true, false}) {
            // Of two declarations with one name, the later shadows the earlier and so keeps the name.
            for (int index = program.types().size() - 1; index >= 0; index--) {
                DataType type = program.types().get(index);
                if (Scope.isPlain(nameOf(type)) == plain) {
                    declare(type);
                }
            }
        }
        for (DataType type : program.types()) {
            Scope names = Scope.ofClasses();
            for (Constructor constructor : type.constructors()) {
                Shape shape = layOut(type, constructor, names);
                shapes.put(constructor, shape);
                subtypes.add(List.of(shape.type(), shape.base()));
            }
        }
    }

    /** How a variable with this annotation is held. */
    public JvmType typeOf(Type annotation) {
        JvmType type = types.get(annotation.name());
        if (type == null) {
            type = FixedTypes.of(annotation).orElse(JvmType.OBJECT);
            types.put(annotation.name(), type);
        }
        return type;
    }

    public List<JvmType> parameterTypes(Function function) {
        List<JvmType> types = new ArrayList<>();
        for (Var parameter : function.parameters()) {
            types.add(typeOf(parameter.type()));
        }
        return types;
    }

    /** How a field or a global with this annotation is held: there, {@code unit} too needs an object. */
    public JvmType storedTypeOf(Type annotation) {
        return annotation.equals(Type.UNIT) ? RuntimeTypes.UNIT : typeOf(annotation);
    }

    public DataType declarationOf(Type annotation) {
        return Objects.requireNonNull(declarations.get(annotation), annotation.name());
    }

    public Shape shapeOf(Constructor constructor) {
        return Objects.requireNonNull(shapes.get(constructor), constructor.name());
    }

    /** Whether a value of one type is known to pass for the other without a cast. */
    public boolean isSubtype(JvmType sub, JvmType sup) {
        return sub.equals(sup)
                || (sub.isReference() && (sup.equals(JvmType.OBJECT) || subtypes.contains(List.of(sub, sup))));
    }

    /** A shape of the type if it is a variant without fields, where equal values are identical and tags order them. */
    public @Nullable Shape enumeration(Type annotation) {
        DataType type = declarations.get(annotation);
        if (type == null || type.isOpen() || type.constructors().isEmpty()) {
            return null;
        }
        for (Constructor constructor : type.constructors()) {
            if (!constructor.fields().isEmpty() || Attribute.HASH.isIn(constructor.attributes())) {
                return null;
            }
        }
        return shapeOf(type.constructors().get(0));
    }

    /** Whether the annotation's class has type parameters, as far as Java's compiler is told. */
    boolean isGeneric(Type annotation) {
        JvmType type = typeOf(annotation);
        DataType declared = generated.get(type);
        if (declared != null) {
            return !Generics.variablesOf(declared).isEmpty();
        }
        // The front end gives arguments only to types that have parameters.
        return type.isReference() && !type.isArray() && !type.equals(JvmType.OBJECT);
    }

    /** The variants, records and wide tuples that need classes, by class. */
    public Map<JvmType, DataType> generatedTypes() {
        return Collections.unmodifiableMap(generated);
    }

    public List<Constructor> generatedExceptions() {
        return Collections.unmodifiableList(generatedExceptions);
    }

    /** The exceptions that libraries declare. */
    public List<Constructor> importedExceptions() {
        return Collections.unmodifiableList(importedExceptions);
    }

    /** Whether a class is the variant of polymorphic tags, of this program or of a library. */
    public boolean holdsTags(JvmType type) {
        return tagClasses.contains(type);
    }

    /** Whether a field is not final. None of a shared class is, since any program may make a cyclic value of it. */
    public boolean isAssignable(Constructor constructor, int index) {
        List<Addresses.Slot> imported = importedFields.get(constructor);
        return imported != null
                ? imported.get(index).assignable()
                : constructor.fields().get(index).mutable()
                        || shapeOf(constructor).type().name().startsWith(SHARED);
    }

    /** The classes of the types, then those of the exceptions, that are members of a module's class. */
    public Map<JvmType, MemberClass> memberClasses() {
        return Collections.unmodifiableMap(memberClasses);
    }

    /** Those that a method takes or gives. */
    public List<MemberClass> memberClassesIn(Method method) {
        List<JvmType> mentioned = new ArrayList<>(method.parameters());
        mentioned.add(method.result());
        List<MemberClass> members = new ArrayList<>();
        for (JvmType type : mentioned) {
            MemberClass member = memberClasses.get(type);
            if (member != null) {
                members.add(member);
            }
        }
        return members;
    }

    /** Whether a type is one class, with no tag. */
    public static boolean isProduct(DataType type) {
        return Attribute.RECORD.isIn(type.attributes())
                || Representation.of(type.type()) instanceof Representation.Tuple;
    }

    /** Whether a field has a name in ML, and not just a position. */
    public static boolean isLabelled(Field field) {
        return !field.name().isEmpty()
                && (Character.isLetter(field.name().charAt(0)) || field.name().charAt(0) == '_');
    }

    /** Whether a function has too many parameters for one method. */
    public static boolean isTooWide(Function function) {
        int slots = 0;
        for (Var parameter : function.parameters()) {
            slots += slotsOf(parameter.type());
        }
        return slots > MAX_PARAMETER_SLOTS;
    }

    /** Whether a constructor has too many fields for that, so that its shape is {@link Shape.Kind#PACKED}. */
    public static boolean isTooWide(Constructor constructor) {
        int slots = 0;
        for (Field field : constructor.fields()) {
            slots += slotsOf(field.type());
        }
        return slots > MAX_PARAMETER_SLOTS;
    }

    private static int slotsOf(Type annotation) {
        return Math.max(1, FixedTypes.of(annotation).orElse(JvmType.OBJECT).slots());
    }

    private void declare(DataType type) {
        declarations.put(type.type(), type);
        String javaClass = Attribute.CLASS.in(type.attributes());
        if (javaClass != null) {
            types.put(type.type().name(), JvmType.ofClass(javaClass));
        } else if (FixedTypes.of(type.type()).isEmpty()) {
            Symbol symbol = new Symbol(Symbol.Kind.TYPE, type.type().name());
            JvmType imported = importedClass(symbol, type.constructors(), isProduct(type));
            JvmType own = imported != null ? imported : claim(symbol, type.attributes(), nameOf(type), isProduct(type));
            types.put(type.type().name(), own);
            if (imported == null) {
                generated.put(own, type);
            }
            if (!type.constructors().isEmpty()
                    && Attribute.HASH.isIn(type.constructors().get(0).attributes())) {
                tagClasses.add(own);
            }
        }
    }

    /** The class that a library has for a type or an exception, or null. It also notes how the fields are held there. */
    private @Nullable JvmType importedClass(Symbol symbol, List<Constructor> constructors, boolean isFinal) {
        String address = homes.linkage().imported().get(symbol);
        if (address == null) {
            return null;
        }
        Addresses.Data data = Addresses.data(address);
        for (int index = 0; index < constructors.size(); index++) {
            importedFields.put(constructors.get(index), data.constructors().get(index));
        }
        int nesting = data.type().name().lastIndexOf('$');
        if (nesting >= 0) {
            JvmType outer = JvmType.ofClass(data.type().name().substring(0, nesting));
            memberClasses.put(data.type(), new MemberClass(data.type(), outer, isFinal));
        }
        return data.type();
    }

    private JvmType claim(Symbol symbol, Map<String, String> attributes, String name, boolean isFinal) {
        if (homes.linkage().shared().contains(symbol)) {
            return JvmType.ofClass(
                    SHARED + Scope.ofClasses().claim(symbol.name().replace("Stdlib.", "")));
        }
        Home home = homes.of(attributes);
        JvmType type = home.claimNested(name);
        memberClasses.put(type, new MemberClass(type, home.type(), isFinal));
        return type;
    }

    private static String nameOf(DataType type) {
        return Attribute.NAME.in(type.attributes(), type.type().name());
    }

    /** A constructor's name in ML. */
    public static String nameOf(Constructor constructor) {
        return Attribute.NAME.in(constructor.attributes(), constructor.name());
    }

    private Shape layOut(DataType type, Constructor constructor, Scope names) {
        JvmType base = typeOf(type.type());
        if (Attribute.CLASS.isIn(type.attributes())) {
            return javaShape(constructor, base);
        }
        if (base.equals(JvmType.THROWABLE)) {
            if (StandardException.named(constructor.name()) != null) {
                return runtimeException(constructor);
            }
            return generatedShape(constructor, exceptionClass(constructor), base);
        }
        if (!generated.containsKey(base) && !importedFields.containsKey(constructor)) {
            return runtimeShape(constructor, base);
        }
        return generatedShape(
                constructor, isProduct(type) ? base : nested(base, names.claim(nameOf(constructor))), base);
    }

    private JvmType exceptionClass(Constructor exception) {
        Symbol symbol = new Symbol(Symbol.Kind.EXCEPTION, exception.name());
        JvmType imported = importedClass(symbol, List.of(exception), true);
        (imported != null ? importedExceptions : generatedExceptions).add(exception);
        return imported != null ? imported : claim(symbol, exception.attributes(), nameOf(exception), true);
    }

    private Shape generatedShape(Constructor constructor, JvmType type, JvmType base) {
        List<Addresses.Slot> imported = importedFields.get(constructor);
        Scope names = Scope.ofMembers(INHERITED);
        List<JvmField> fields = new ArrayList<>();
        for (Field field : constructor.fields()) {
            String name = names.claim(isLabelled(field) ? field.name() : "item" + (fields.size() + 1));
            fields.add(new JvmField(
                    type, name, imported != null ? imported.get(fields.size()).type() : storedTypeOf(field.type())));
        }
        return shape(isTooWide(constructor) ? Shape.Kind.PACKED : Shape.Kind.FIELDS, type, base, fields);
    }

    private static Shape runtimeShape(Constructor constructor, JvmType base) {
        boolean first = constructor.tag() == 0;
        List<JvmField> fields = new ArrayList<>();
        JvmType type = base;
        if (base.equals(RuntimeTypes.REF)) {
            return shape(Shape.Kind.REF, base, base, List.of(new JvmField(base, "object", JvmType.OBJECT)));
        } else if (base.equals(RuntimeTypes.LIST)) {
            type = nested(base, first ? "Nil" : "Cons");
            fields.addAll(List.of(new JvmField(type, "head", JvmType.OBJECT), new JvmField(type, "tail", base)));
        } else if (base.equals(RuntimeTypes.OPTION)) {
            type = nested(base, first ? "None" : "Some");
            fields.add(new JvmField(type, "value", JvmType.OBJECT));
        } else if (base.equals(RuntimeTypes.RESULT)) {
            type = nested(base, first ? "Ok" : "Error");
            fields.add(new JvmField(type, "value", JvmType.OBJECT));
        } else {
            for (int item = 1; item <= constructor.fields().size(); item++) {
                fields.add(new JvmField(base, "item" + item, JvmType.OBJECT));
            }
        }
        return shape(
                Shape.Kind.FIELDS,
                type,
                base,
                fields.subList(0, constructor.fields().size()));
    }

    private Shape runtimeException(Constructor constructor) {
        StringBuilder name = new StringBuilder();
        for (String word : constructor.name().split("_", -1)) {
            name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        JvmType type = nested(RuntimeTypes.EXCEPTION, name.toString());
        List<JvmField> fields = new ArrayList<>();
        for (Field field : constructor.fields()) {
            fields.add(new JvmField(type, field.type().equals(Type.STRING) ? "text" : "place", typeOf(field.type())));
        }
        return shape(Shape.Kind.FIELDS, type, JvmType.THROWABLE, fields);
    }

    private static Shape javaShape(Constructor constructor, JvmType base) {
        Map<String, String> attributes = constructor.attributes();
        String constant = Attribute.CONSTANT.in(attributes);
        JvmType type = JvmType.ofClass(Attribute.CLASS.in(attributes, base.name()));
        if (constant != null) {
            return new Shape(Shape.Kind.JAVA, type, base, List.of(), new JvmField(type, constant, type));
        }
        if (Attribute.VIEW.isIn(attributes)) {
            return new Shape(Shape.Kind.VIEW, type, base, List.of(new JvmField(type, "this", type)), null);
        }
        List<JvmField> accessors = new ArrayList<>();
        for (Field field : constructor.fields()) {
            String descriptor = Attribute.DESCRIPTOR.in(field.attributes(), JvmType.OBJECT.descriptor());
            accessors.add(new JvmField(
                    type, Attribute.ACCESSOR.in(field.attributes(), field.name()), JvmType.of(descriptor)));
        }
        return new Shape(Shape.Kind.JAVA, type, base, accessors, null);
    }

    private static Shape shape(Shape.Kind kind, JvmType type, JvmType base, List<JvmField> fields) {
        return new Shape(kind, type, base, fields, fields.isEmpty() ? new JvmField(type, "INSTANCE", type) : null);
    }

    private static JvmType nested(JvmType outer, String name) {
        return JvmType.ofClass(outer.name() + "$" + name);
    }
}
