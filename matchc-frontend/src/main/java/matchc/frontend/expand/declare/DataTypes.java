package matchc.frontend.expand.declare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Constructed;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Attribute;
import matchc.target.GenericType;
import matchc.target.Representation;
import matchc.target.Standard;
import matchc.target.StandardException;
import ocse.ir.DataType;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** Turns ML types into annotations, and declares each data type in the IR when it is first needed. */
public final class DataTypes {
    public static final Type CLOSURE = Standard.FUNCTION.annotation();
    public static final Type EXN = Standard.EXCEPTION.annotation();
    public static final Type LAZY = new Representation.JavaClass("matchc/runtime/lib/Lazy").annotation();

    private static final Type REF = Standard.REF.annotation();
    private static final Type MARKER = new Type("program");
    private static final Map<TypeDeclaration, Type> BUILT_IN = Map.ofEntries(
            Map.entry(Predefined.INT, Type.INT),
            Map.entry(Predefined.INT32, Type.INT),
            Map.entry(Predefined.INT64, Type.INT),
            Map.entry(Predefined.NATIVEINT, Type.INT),
            Map.entry(Predefined.CHAR, Type.CHAR),
            Map.entry(Predefined.FLOAT, Type.FLOAT),
            Map.entry(Predefined.BOOL, Type.BOOL),
            Map.entry(Predefined.UNIT, Type.UNIT),
            Map.entry(Predefined.STRING, Type.STRING),
            Map.entry(Predefined.FORMAT6, Type.STRING),
            Map.entry(Predefined.BYTES, Standard.BYTES.annotation()),
            Map.entry(Predefined.EXN, EXN),
            Map.entry(Predefined.LAZY, LAZY));

    /** The predefined and library declarations that the runtime implements, with their names in the IR. */
    private static final Map<String, String> IN_RUNTIME = Map.of(
            "list", Standard.LIST.annotation().name(),
            "option", Standard.OPTION.annotation().name(),
            "Stdlib.ref", REF.name(),
            "Stdlib.result", Standard.RESULT.annotation().name(),
            "Stdlib.Exit", StandardException.EXIT.constructor(),
            "Stdlib.Lazy.Undefined", StandardException.UNDEFINED.constructor());

    private final Modules modules;
    private final Set<String> tied;
    private final Disguises disguises;
    private final Names names = new Names();
    private final Map<TypeDeclaration, Type> annotations = new LinkedHashMap<>();
    private final Deque<TypeDeclaration> undeclared = new ArrayDeque<>();
    private final Map<Type, DataType> declared = new LinkedHashMap<>();
    private final Map<Constructor, ocse.ir.Constructor> exceptions = new LinkedHashMap<>();
    private final Set<Constructor> topLevelExceptions = new HashSet<>(Predefined.EXCEPTIONS);

    /** The constructors named in {@code tied} get mutable fields, so that {@code let rec} can fill them in. */
    public DataTypes(Modules modules, Set<String> tied, Disguises disguises) {
        this.disguises = disguises;
        this.modules = modules;
        this.tied = tied;
    }

    /** The most precise annotation that is true of all the values of a type. */
    public Type annotation(matchc.frontend.types.Type type) {
        matchc.frontend.types.Type meaning = type.expanded();
        if (meaning instanceof Constructed use) {
            return use.declaration() == Predefined.ARRAY
                    ? arrayOf(use.arguments().get(0))
                    : annotation(use.declaration(), false);
        }
        if (meaning instanceof matchc.frontend.types.Type.Tuple tuple) {
            return tuple(tuple.elements().size()).type();
        }
        return meaning instanceof matchc.frontend.types.Type.Arrow ? CLOSURE : Type.ANY;
    }

    /** The same, but an array that is written as one of Java's keeps that class. It is for what Java's code sees. */
    public Type annotationForJava(matchc.frontend.types.Type type) {
        String array = JavaParts.arrayClass(type);
        return array == null ? annotation(type) : new Representation.JavaClass(array).annotation();
    }

    private Standard plainArrayOf(matchc.frontend.types.Type elementType) {
        return elementType.is(Predefined.ARRAY) ? Standard.OBJECT_ARRAY : Standard.arrayOf(annotation(elementType));
    }

    private Type arrayOf(matchc.frontend.types.Type elementType) {
        Standard array = plainArrayOf(elementType);
        return disguises.fillsArrays() && array != Standard.OBJECT_ARRAY ? Type.ANY : array.annotation();
    }

    /** Lists a type of the user's even if no code uses it. A shadowed one leaves its name to its successor. */
    public void declare(TypeDeclaration declaration, boolean shadowed) {
        annotation(declaration, shadowed);
    }

    private Type annotation(TypeDeclaration declaration, boolean shadowed) {
        Type known = annotations.getOrDefault(declaration, BUILT_IN.get(declaration));
        if (known != null) {
            return known;
        }
        if (declaration.isTuple()) {
            return holder(declaration).type();
        }
        Constructor host = host(declaration);
        if (host != null) {
            return annotation(host.owner(), false);
        }
        if (declaration.constructors().isEmpty() && declaration.fields().isEmpty()) {
            String className = declaration.javaClass() != null ? declaration.javaClass() : declaration.runtimeClass();
            return className == null ? Type.ANY : new Representation.JavaClass(className).annotation();
        }
        String name = declaration.javaClass() != null
                ? names.fresh(declaration.name())
                : runtimeName(declaration.modulePath(), declaration.name(), declaration.span());
        if (name == null) {
            String wanted = modules.qualified(declaration.modulePath(), declaration.name(), declaration.span());
            name = shadowed ? names.numbered(wanted) : names.fresh(wanted);
        }
        if (name.equals(REF.name())) {
            return ref().type();
        }
        Type annotation = new Type(name);
        annotations.put(declaration, annotation);
        undeclared.add(declaration);
        return annotation;
    }

    private @Nullable String runtimeName(List<String> path, String name, @Nullable Span place) {
        if (place == null) {
            return IN_RUNTIME.getOrDefault(name, name);
        }
        return modules.isStandard(place) ? IN_RUNTIME.get(modules.qualified(path, name, place)) : null;
    }

    private DataType dataType(TypeDeclaration declaration) {
        Type type = annotation(declaration, false);
        DataType known = declared.get(type);
        if (known != null) {
            return known;
        }
        if (declaration.javaClass() != null) {
            DataType java = JavaDataTypes.declare(declaration, type, this);
            declared.put(type, java);
            return java;
        }
        boolean generated = runtimeName(declaration.modulePath(), declaration.name(), declaration.span()) == null;
        Map<String, String> attributes = modules.attributes(declaration.span());
        Attribute.NAME.put(attributes, Modules.inner(declaration.modulePath(), declaration.name()));
        GenericTypes generics = new GenericTypes(this);
        if (!declaration.parameters().isEmpty()) {
            Attribute.PARAMETERS.put(attributes, generics.parameters(declaration));
        }
        DataType.Builder builder = DataType.named(type.name());
        if (declaration.constructors().isEmpty()) {
            Attribute.RECORD.put(attributes);
            builder.constructor(
                    type.name(),
                    recordFields(declaration, type.name(), generics),
                    Attribute.NAME.of(declaration.name()));
        }
        for (Constructor constructor : declaration.constructors()) {
            String name = generated ? type.name() + "." + constructor.name() : constructor.name();
            Map<String, String> marks = new HashMap<>(Attribute.NAME.of(constructor.name()));
            if (declaration.holdsTags()) {
                // A program may use one tag both with an argument and without.
                name = names.fresh(name);
                Attribute.HASH.put(marks, Predefined.hashOfTag(constructor.name()));
            }
            builder.constructor(name, fields(constructor, name, generics), marks);
        }
        DataType result = new DataType(type, builder.closed().constructors(), generated ? attributes : Map.of());
        declared.put(type, result);
        return result;
    }

    private List<ocse.ir.Field> recordFields(TypeDeclaration declaration, String constructor, GenericTypes generics) {
        List<ocse.ir.Field> fields = new ArrayList<>();
        for (Field field : declaration.fields()) {
            ocse.ir.Field made =
                    field(field.name(), field.type(), field.mutable() || tied.contains(constructor), generics);
            // All programs share the standard library's classes, whatever one of them does with its own arrays.
            if (field.type().is(Predefined.ARRAY) && modules.isStandard(declaration.span())) {
                Type array =
                        plainArrayOf(field.type().expanded().parts().get(0)).annotation();
                made = new ocse.ir.Field(made.name(), array, made.mutable(), made.attributes());
            }
            fields.add(made);
        }
        return fields;
    }

    private List<ocse.ir.Field> fields(Constructor constructor, String name, GenericTypes generics) {
        TypeDeclaration inline = constructor.inlineRecord();
        if (inline != null) {
            return recordFields(inline, name, generics);
        }
        List<ocse.ir.Field> fields = new ArrayList<>();
        boolean mutable = tied.contains(name)
                || (constructor.equals(Predefined.CONS)
                        && !disguises.listCells().isEmpty());
        for (matchc.frontend.types.Type argument : constructor.arguments()) {
            fields.add(field(Integer.toString(fields.size()), argument, mutable, generics));
        }
        return fields;
    }

    private ocse.ir.Field field(String name, matchc.frontend.types.Type type, boolean mutable, GenericTypes generics) {
        Type annotation = annotationForJava(type);
        GenericType generic = generics.field(type);
        boolean saysNoMore = generic instanceof GenericType.Applied applied
                && applied.arguments().isEmpty();
        return new ocse.ir.Field(
                name, annotation, mutable, saysNoMore ? Map.of() : Attribute.GENERIC.of(List.of(generic)));
    }

    /** The constructor of a variant or an exception; not for those of {@code bool} and {@code unit}. */
    public ocse.ir.Constructor constructor(Constructor constructor) {
        return constructor.isException()
                ? exception(constructor, true)
                : dataType(constructor.owner()).constructors().get(constructor.tag());
    }

    /** The constructor whose object holds the fields of a record or an inline record. */
    public ocse.ir.Constructor holder(TypeDeclaration record) {
        if (record.isTuple()) {
            return record.fields().size() == 1 ? ref() : tuple(record.fields().size());
        }
        Constructor host = host(record);
        return host != null
                ? constructor(host)
                : dataType(record).constructors().get(0);
    }

    /** The constructor of a variant that holds a record's fields in its place, or null. */
    private @Nullable Constructor host(TypeDeclaration record) {
        return disguises.listCells().contains(record) ? Predefined.CONS : record.inlinedIn();
    }

    /** Where a field lies in its {@link #holder}. */
    public int index(Field field) {
        Constructor host = field.owner().inlinedIn();
        return field.index() + (host != null && isLocal(host) ? 1 : 0);
    }

    public ocse.ir.Constructor tuple(int size) {
        String name = new Representation.Tuple(size).annotation().name();
        DataType type = declared.get(new Type(name));
        if (type == null) {
            List<ocse.ir.Field> fields = new ArrayList<>();
            while (fields.size() < size) {
                fields.add(new ocse.ir.Field(Integer.toString(fields.size()), Type.ANY, tied.contains(name)));
            }
            type = DataType.named(name).constructor(name, fields, Map.of()).closed();
            declared.put(type.type(), type);
        }
        return type.constructors().get(0);
    }

    public ocse.ir.Constructor ref() {
        DataType type = declared.get(REF);
        if (type == null) {
            type = DataType.named(REF.name())
                    .constructor(REF.name(), new ocse.ir.Field("contents", Type.ANY, true))
                    .closed();
            declared.put(REF, type);
        }
        return type.constructors().get(0);
    }

    /** A constant of a class that only this program has. */
    public ocse.ir.Constructor marker() {
        DataType type = declared.get(MARKER);
        if (type == null) {
            DataType plain = DataType.named(MARKER.name())
                    .constructor(MARKER.name(), List.of(), Map.of())
                    .closed();
            type = new DataType(MARKER, plain.constructors(), Attribute.RECORD.alone());
            declared.put(MARKER, type);
        }
        return type.constructors().get(0);
    }

    /** The variants and records that have been mentioned, in that order. */
    public Map<TypeDeclaration, Type> named() {
        return Collections.unmodifiableMap(annotations);
    }

    /** Notes an exception that is made once. All these must be noted before any code is expanded. */
    public void noteTopLevel(Constructor exception) {
        topLevelExceptions.add(exception);
    }

    /** Lists an exception of the user's even if no code uses it. */
    public void declare(Constructor exception, boolean shadowed) {
        exception(exception, shadowed);
    }

    /** Whether it is an exception that each run of its declaration makes anew. Its first field is then a stamp. */
    public boolean isLocal(Constructor constructor) {
        return constructor.isException() && constructor.java() == null && !topLevelExceptions.contains(constructor);
    }

    private ocse.ir.Constructor exception(Constructor exception, boolean shadowed) {
        ocse.ir.Constructor known = exceptions.get(exception);
        if (known != null) {
            return known;
        }
        Map<String, String> attributes = modules.attributes(exception.span());
        Attribute.NAME.put(attributes, Modules.inner(exception.modulePath(), exception.name()));
        Attribute.PRINTED.put(attributes, modules.printed(exception.printedAs()));
        String name = runtimeName(exception.modulePath(), exception.name(), exception.span());
        if (name == null) {
            String wanted = modules.qualified(exception.modulePath(), exception.name(), exception.span());
            boolean hidden = shadowed && !modules.isStandard(exception.span());
            name = hidden ? names.numbered(wanted) : names.fresh(wanted);
        }
        List<ocse.ir.Field> fields = fields(exception, name, new GenericTypes(this));
        if (isLocal(exception)) {
            Attribute.LOCAL.put(attributes);
            fields.add(0, new ocse.ir.Field("stamp", Type.ANY, tied.contains(name)));
        }
        ocse.ir.Constructor result =
                new ocse.ir.Constructor(name, EXN, exceptions.size(), ocse.ir.Constructor.OPEN, fields, attributes);
        exceptions.put(exception, result);
        return result;
    }

    /** Every data type that has been mentioned, and those that their fields mention. */
    public List<DataType> all() {
        while (!undeclared.isEmpty()) {
            dataType(undeclared.remove());
        }
        List<DataType> all = new ArrayList<>(declared.values());
        if (!exceptions.isEmpty()) {
            all.add(new DataType(EXN, List.copyOf(exceptions.values()), Map.of()));
        }
        return all;
    }
}
