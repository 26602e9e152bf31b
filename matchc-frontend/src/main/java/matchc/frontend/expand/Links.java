package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.expand.declare.Global;
import matchc.frontend.expand.declare.Modules;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.stored.Exported;
import matchc.frontend.stored.Libraries;
import matchc.frontend.stored.LibraryError;
import matchc.frontend.stored.StoredLibrary;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Attribute;
import matchc.target.Linkage;
import matchc.target.Representation;
import matchc.target.Symbol;
import matchc.target.Symbol.Kind;
import ocse.ir.DataType;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives each type, exception, global and function a key, which is the same in every compilation that sees its source. What a
 * library has under that key is imported. Anything else the program defines, and offers to its own clients.
 */
final class Links {
    private static final String STANDARD = Predefined.STDLIB + ".";

    /** The address of a type whose fields are all objects. */
    private static final Pattern HOLDS_ANYTHING = Pattern.compile("[^ ]++(?:[ ,!-]|Ljava/lang/Object;)*+");

    /** An address, and the library that gives it. */
    private record Import(StoredLibrary library, String address) {}

    private final Context context;
    private final Libraries libraries;
    private final Span start;
    private final Map<SourceFile, String> moduleKeys = new HashMap<>();
    private final Map<Symbol, Integer> repeats = new HashMap<>();
    private final Map<Symbol, Import> imported = new HashMap<>();
    private final Map<Symbol, String> keys = new LinkedHashMap<>();
    private final Set<Symbol> shared = new HashSet<>();

    Links(Context context, TypedProgram program) {
        this.context = context;
        libraries = program.libraries();
        start = libraries.start();
        keys.put(Symbol.STANDARD_TOP_LEVEL, "");
        keys.put(Symbol.TAGS, "");
        for (TypedModule module : program.modules()) {
            if (!module.library()) {
                StoredLibrary library = libraries.origins().getOrDefault(module.source(), libraries.own());
                moduleKeys.put(module.source(), library.header().qualified(module.name()));
            }
        }
        for (String module : libraries.own().header().modules()) {
            keys.put(new Symbol(Kind.MODULE, module), module);
        }
    }

    /** Links what an item of a user's file or a library's declares. Takes the items in their order. */
    void link(TypedModule module, Item item) {
        for (Named declared : item.statement().declared()) {
            String key = moduleKeys.get(module.source()) + "." + Modules.inner(item.modulePath(), declared.name());
            if (declared instanceof Binder binder) {
                linkValue(module, binder, key);
            } else if (declared instanceof Constructor exception && exception.java() == null) {
                link(symbolOf(context.types.constructor(exception)), numbered(Kind.EXCEPTION, key));
            } else if (declared instanceof TypeDeclaration type && hasClasses(type)) {
                linkType(type, symbolOf(context.types.annotation(type.generic())), key);
            }
        }
    }

    private void linkType(TypeDeclaration type, Symbol symbol, String plainKey) {
        String key = numbered(Kind.TYPE, plainKey);
        if (link(symbol, key) && type.isMerged()) {
            Import found = Objects.requireNonNull(imported.get(symbol));
            if (!HOLDS_ANYTHING.matcher(found.address).matches()) {
                throw new Rejection(LibraryError.packedApart(start, key, found.library));
            }
        }
    }

    private void linkValue(TypedModule module, Binder binder, String plainKey) {
        String key = numbered(Kind.GLOBAL, plainKey);
        Global global = context.definitions.global(binder);
        StoredLibrary origin = libraries.origins().get(module.source());
        if (global != null) {
            if (!link(new Symbol(Kind.GLOBAL, global.name()), key) && origin != null) {
                throw new Rejection(LibraryError.symbolMissing(start, origin, key));
            }
        } else if (context.definitions.meaning(binder) instanceof Lambda lambda
                && (origin != null || Attribute.NAME.isIn(lambda.attributes()))
                && !isLinked(symbolOf(lambda))) {
            link(symbolOf(lambda), key);
        }
    }

    /** Tells whether a library has a global of the standard library. */
    boolean linkStandard(Global global) {
        return link(new Symbol(Kind.GLOBAL, global.name()), global.name());
    }

    /** Links the types that no item declares, and those of the standard library with its exceptions. */
    void linkRest(List<DataType> types) {
        for (Map.Entry<TypeDeclaration, Type> type : context.types.named().entrySet()) {
            Span place = type.getKey().span();
            Symbol symbol = symbolOf(type.getValue());
            if (place != null && hasClasses(type.getKey()) && !isLinked(symbol)) {
                String key = moduleKeys.get(place.file()) + "." + type.getKey().name() + "@" + place.start();
                linkType(type.getKey(), symbol, key);
            }
        }
        for (DataType type : types) {
            if (type.type().name().startsWith(STANDARD)
                    || Representation.of(type.type()) instanceof Representation.Tuple) {
                linkStandard(symbolOf(type.type()));
            }
            for (ocse.ir.Constructor exception : type.isOpen() ? type.constructors() : List.<ocse.ir.Constructor>of()) {
                if (exception.name().startsWith(STANDARD) && !Attribute.LOCAL.isIn(exception.attributes())) {
                    linkStandard(symbolOf(exception));
                }
            }
        }
    }

    private void linkStandard(Symbol symbol) {
        if (!isLinked(symbol) && !link(symbol, symbol.name()) && !isModular()) {
            shared.add(symbol);
        }
    }

    boolean isModular() {
        return libraries.own().is(StoredLibrary.Trait.MODULAR);
    }

    /** Whether it is a variant or a record of a user's file or a library's. */
    private boolean hasClasses(TypeDeclaration type) {
        Span place = type.span();
        return place != null
                && moduleKeys.containsKey(place.file())
                && type.javaClass() == null
                && !type.holdsTags()
                && !(type.constructors().isEmpty() && type.fields().isEmpty());
    }

    private static Symbol symbolOf(Type type) {
        return new Symbol(Kind.TYPE, type.name());
    }

    private static Symbol symbolOf(ocse.ir.Constructor exception) {
        return new Symbol(Kind.EXCEPTION, exception.name());
    }

    private static Symbol symbolOf(Lambda lambda) {
        return new Symbol(Kind.FUNCTION, lambda.name());
    }

    private String numbered(Kind kind, String key) {
        int count = repeats.merge(new Symbol(kind, key), 1, Integer::sum);
        return count == 1 ? key : key + "#" + count;
    }

    private boolean isLinked(Symbol symbol) {
        return imported.containsKey(symbol) || keys.containsKey(symbol);
    }

    /** Tells whether a library has the symbol. One type may come under several keys, as when a functor is applied twice. */
    private boolean link(Symbol symbol, String key) {
        for (StoredLibrary library : libraries.used()) {
            String address = library.addresses().get(new Symbol(symbol.kind(), key));
            Import first = address == null ? null : imported.putIfAbsent(symbol, new Import(library, address));
            if (first != null
                    && symbol.kind() != Kind.GLOBAL
                    && !classOf(first.address).equals(classOf(address))) {
                throw new Rejection(
                        first.library.equals(library)
                                ? LibraryError.packedApart(start, key, library)
                                : LibraryError.twoClasses(start, key, first.library, library));
            }
        }
        if (imported.containsKey(symbol)) {
            keys.remove(symbol);
            return true;
        }
        keys.putIfAbsent(symbol, key);
        return false;
    }

    private static String classOf(@Nullable String address) {
        return Objects.requireNonNull(address).split(" ", 2)[0];
    }

    /** Where a library has a function that may be called, or null. */
    @Nullable
    String methodOf(Lambda lambda) {
        Import found = imported.get(symbolOf(lambda));
        return found == null ? null : found.address;
    }

    /** Whether clients may look for a function. If so, they find {@code entry} in its place. */
    boolean offerThrough(String function, String entry) {
        String key = keys.remove(new Symbol(Kind.FUNCTION, function));
        if (key != null) {
            keys.put(new Symbol(Kind.FUNCTION, entry), key);
        }
        return key != null;
    }

    Linkage linkage() {
        Map<Symbol, String> addresses = new HashMap<>();
        for (Map.Entry<Symbol, Import> symbol : imported.entrySet()) {
            addresses.put(symbol.getKey(), symbol.getValue().address());
        }
        Set<String> tagClasses = new HashSet<>();
        for (StoredLibrary library : libraries.used()) {
            String tags = library.addresses().get(Symbol.TAGS);
            tagClasses.addAll(tags == null ? List.of() : List.of(tags));
        }
        return new Linkage(libraries.own().build(), addresses, shared, tagClasses, libraries.topLevels());
    }

    Exported exported() {
        Set<String> runtime = new TreeSet<>();
        for (StoredLibrary library : libraries.used()) {
            runtime.addAll(library.runtime());
        }
        return new Exported(libraries.own(), keys, new ArrayList<>(runtime));
    }
}
