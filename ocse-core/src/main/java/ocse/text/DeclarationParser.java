package ocse.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Effects;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;

/** Reads the declarations of types and primitives and the headers of functions, and finds what was declared. */
final class DeclarationParser {
    private final Tokens tokens;
    private final Map<String, DataType> types = new LinkedHashMap<>();
    private final Map<String, Constructor> constructors = new HashMap<>();
    private final Map<String, Primitive> primitives = new LinkedHashMap<>();

    DeclarationParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Program program(Map<String, Function> functions) {
        return new Program(List.copyOf(types.values()), List.copyOf(primitives.values()), functions);
    }

    Constructor constructor(Token name) {
        return declared(constructors, name, "constructor");
    }

    Primitive primitive(Token name) {
        return declared(primitives, name, "primitive");
    }

    void declareType(Token name) {
        requireNew(types.keySet(), name, "types");
        boolean open = tokens.accept("open");
        Map<String, String> attributes = attributes();
        DataType.Builder builder = DataType.named(name.text());
        Set<String> own = new HashSet<>();
        if (tokens.accept("=")) {
            do {
                Token constructor = tokens.name("a constructor");
                requireNew(constructors.keySet(), constructor, "constructors");
                requireNew(own, constructor, "constructors");
                own.add(constructor.text());
                List<Field> fields = tokens.peek().is("(") ? tokens.list("(", this::field, ")") : List.of();
                builder.constructor(constructor.text(), fields, attributes());
            } while (tokens.accept("|"));
        }
        DataType type = open ? builder.open() : builder.closed();
        type.constructors().forEach(constructor -> constructors.put(constructor.name(), constructor));
        types.put(name.text(), new DataType(type.type(), type.constructors(), attributes));
    }

    void declarePrimitive(Token name) {
        requireNew(primitives.keySet(), name, "primitives");
        tokens.expect("/");
        int arity = tokens.natural();
        List<Type> results = tokens.accept("->") ? List.of(tokens.type()) : List.of();
        Effects effects = effects();
        primitives.put(name.text(), new Primitive(name.text(), arity, results, effects, role(), attributes()));
    }

    Header header(Token name) {
        Type result = tokens.annotation("->");
        boolean exported = tokens.accept("exported");
        Header.Inlining inlining = tokens.accept("inline") ? inlining() : Header.Inlining.IF_SMALL;
        String source = tokens.accept("source") ? tokens.string() : "";
        return new Header(name.text(), result, exported, inlining, source, attributes());
    }

    static void requireNew(Set<String> names, Token name, String what) {
        if (names.contains(name.text())) {
            throw new Mistake(Mistake.Kind.REPEATED_NAME, "two " + what + " are named " + name.text(), name);
        }
    }

    private Header.Inlining inlining() {
        if (tokens.accept("always")) {
            return Header.Inlining.ALWAYS;
        }
        if (tokens.accept("never")) {
            return Header.Inlining.NEVER;
        }
        throw tokens.expected("'always' or 'never'");
    }

    private Field field() {
        boolean mutable = tokens.accept("mutable");
        return new Field(tokens.name("a field").text(), tokens.annotation(":"), mutable, attributes());
    }

    private Effects effects() {
        Set<Region> reads = new HashSet<>();
        Set<Region> writes = new HashSet<>();
        boolean allocates = false;
        boolean mayRaise = false;
        while (true) {
            if (tokens.accept("reads")) {
                reads.addAll(tokens.list("(", this::region, ")"));
            } else if (tokens.accept("writes")) {
                writes.addAll(tokens.list("(", this::region, ")"));
            } else if (tokens.accept("allocates")) {
                allocates = true;
            } else if (tokens.accept("raises")) {
                mayRaise = true;
            } else {
                return new Effects(reads, writes, allocates, mayRaise);
            }
        }
    }

    private Region region() {
        return tokens.accept("*")
                ? Region.ALL
                : new Region(tokens.name("a region or '*'").text());
    }

    private Role role() {
        if (tokens.accept("stores")) {
            return new Role.StoreOf(tokens.name("the primitive that loads").text());
        }
        if (!tokens.accept("compares")) {
            return Role.PLAIN;
        }
        for (Role.Comparison comparison : Role.Comparison.values()) {
            if (tokens.accept(comparison.name().toLowerCase(Locale.ROOT))) {
                return comparison;
            }
        }
        throw tokens.expected("one of eq, ne, lt, le, gt and ge");
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        if (tokens.peek().is("[")) {
            tokens.list("[", () -> attribute(attributes), "]");
        }
        return attributes;
    }

    private Token attribute(Map<String, String> attributes) {
        Token key = tokens.name("an attribute");
        requireNew(attributes.keySet(), key, "attributes");
        tokens.expect("=");
        attributes.put(key.text(), tokens.string());
        return key;
    }

    private static <T> T declared(Map<String, T> declarations, Token name, String what) {
        T found = declarations.get(name.text());
        if (found == null) {
            throw new Mistake(
                    Mistake.Kind.UNDECLARED_NAME, "no " + what + " declared so far is named " + name.text(), name);
        }
        return found;
    }
}
