package matchc.frontend.expand.declare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** Finds whether the values of a type may hold {@code bytes} or a {@code char array}, for {@link CharArrays}. */
final class Contents {
    enum Content {
        BYTES,
        CHAR_ARRAY,
        /** Whatever a type variable stands for. */
        VARIABLE,
        /** Whatever an exception or a value of an abstract type holds. */
        HIDDEN
    }

    /** What each declared type holds besides its arguments. */
    private final Map<TypeDeclaration, Set<Content>> ofDeclarations = new HashMap<>();

    Set<Content> of(List<Type> types) {
        Mentions mentions = Mentions.in(types);
        learn(mentions.declarations());
        Set<Content> contents = EnumSet.noneOf(Content.class);
        contents.addAll(mentions.contents());
        for (TypeDeclaration declaration : mentions.declarations()) {
            contents.addAll(known(declaration));
        }
        if (!mentions.variables().isEmpty()) {
            contents.add(Content.VARIABLE);
        }
        return contents;
    }

    static Set<Type> variables(List<Type> types) {
        return Mentions.in(types).variables();
    }

    private Set<Content> known(TypeDeclaration declaration) {
        return Objects.requireNonNull(ofDeclarations.get(declaration));
    }

    /** Reads each declaration that these lead to once, and passes what it holds on to those that name it. */
    private void learn(Set<TypeDeclaration> declarations) {
        Map<TypeDeclaration, List<TypeDeclaration>> users = new HashMap<>();
        Deque<TypeDeclaration> pending = new ArrayDeque<>(declarations);
        while (!pending.isEmpty()) {
            TypeDeclaration declaration = pending.remove();
            if (!ofDeclarations.containsKey(declaration)) {
                Mentions mentions = Mentions.in(typesIn(declaration));
                if (isHidden(declaration) || !declaration.parameters().containsAll(mentions.variables())) {
                    mentions.contents().add(Content.HIDDEN);
                }
                ofDeclarations.put(declaration, mentions.contents());
                for (TypeDeclaration named : mentions.declarations()) {
                    users.computeIfAbsent(named, unused -> new ArrayList<>()).add(declaration);
                    pending.add(named);
                }
            }
        }
        pending.addAll(users.keySet());
        while (!pending.isEmpty()) {
            TypeDeclaration grown = pending.remove();
            for (TypeDeclaration user : users.getOrDefault(grown, List.of())) {
                if (known(user).addAll(known(grown))) {
                    pending.add(user);
                }
            }
        }
    }

    private static boolean isHidden(TypeDeclaration declaration) {
        return declaration.definition() instanceof Definition.Extensible
                || (declaration.definition() instanceof Definition.Abstract
                        && declaration.span() != null
                        && declaration.runtimeClass() == null
                        && declaration.javaClass() == null);
    }

    private static List<Type> typesIn(TypeDeclaration declaration) {
        List<Type> types = new ArrayList<>();
        if (declaration.definition() instanceof Definition.Abbreviation abbreviation) {
            types.add(abbreviation.meaning());
        }
        for (Field field : declaration.fields()) {
            types.add(field.type());
        }
        for (Constructor constructor : declaration.constructors()) {
            types.addAll(constructor.arguments());
        }
        return types;
    }

    /** What is written in some types, without a look into the declarations that they name. */
    private record Mentions(Set<Content> contents, Set<TypeDeclaration> declarations, Set<Type> variables) {
        /** Visits each part once, since types share their parts and can be far larger than their source. */
        static Mentions in(List<Type> types) {
            Set<Content> contents = EnumSet.noneOf(Content.class);
            Set<TypeDeclaration> declarations = new HashSet<>();
            Set<Type> variables = new HashSet<>();
            Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            Deque<Type> pending = new ArrayDeque<>(types);
            while (!pending.isEmpty()) {
                Type type = pending.remove().resolved();
                if (seen.add(type)) {
                    pending.addAll(type.parts());
                    if (type instanceof Type.Variable) {
                        variables.add(type);
                    } else if (type instanceof Type.Constructed use) {
                        declarations.add(use.declaration());
                        note(use, contents);
                    }
                }
            }
            return new Mentions(contents, declarations, variables);
        }

        private static void note(Type.Constructed use, Set<Content> contents) {
            if (use.declaration() == Predefined.BYTES) {
                contents.add(Content.BYTES);
            } else if (use.declaration() == Predefined.ARRAY) {
                Type element = use.arguments().get(0).expanded();
                if (element instanceof Type.Variable || element.is(Predefined.CHAR)) {
                    contents.add(Content.CHAR_ARRAY);
                }
            }
        }
    }
}
