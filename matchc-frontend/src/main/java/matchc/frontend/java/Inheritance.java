package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import org.jspecify.annotations.Nullable;

/** Finds the methods and fields that a class declares or inherits, with their types in terms of its own parameters. */
record Inheritance(ClassFinder finder) {
    /** The methods of {@code Object} that an interface may declare again, and still be functional. */
    private static final Set<String> OF_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

    /** A method as its class declares it, and as a subclass sees it. */
    record Member(JavaClass declarer, JavaClass.Method declared, JavaClass.Method seen) {}

    /** A field, with its type as a subclass sees it. */
    record Variable(JavaClass declarer, String name, JavaClass.Field declared, JavaType seen) {}

    private record Supertype(JavaClass declaration, Map<String, JavaType> arguments) {}

    /** The class itself comes first, and {@code Object} last. */
    private List<Supertype> supertypes(JavaClass owner) {
        Map<String, Supertype> all = new LinkedHashMap<>();
        all.put(owner.name(), new Supertype(owner, Map.of()));
        List<JavaType.ClassType> ancestors = new ArrayList<>(finder.ancestors(owner));
        ancestors.removeIf(JavaType.ClassType.OBJECT::equals);
        ancestors.add(JavaType.ClassType.OBJECT);
        for (JavaType.ClassType use : ancestors) {
            JavaClass ancestor = finder.find(use.name());
            if (ancestor != null) {
                all.putIfAbsent(use.name(), new Supertype(ancestor, ancestor.argumentsIn(use)));
            }
        }
        return List.copyOf(all.values());
    }

    /** Those of this name that no other overrides or hides. An interface passes on no static method. */
    List<Member> methods(JavaClass owner, String name) {
        Map<List<String>, Member> bySignature = new LinkedHashMap<>();
        for (Supertype supertype : supertypes(owner)) {
            JavaClass declarer = supertype.declaration();
            for (JavaClass.Method method : declarer.methods(name)) {
                if (!method.isStatic() || declarer.equals(owner) || declarer.kind() != JavaClass.Kind.INTERFACE) {
                    Member member = member(owner, supertype, method);
                    bySignature.merge(
                            member.seen().parameters().stream()
                                    .map(JavaType::descriptor)
                                    .toList(),
                            member,
                            this::overriding);
                }
            }
        }
        return List.copyOf(bySignature.values());
    }

    private Member overriding(Member nearer, Member further) {
        return finder.seenAs(further.declarer().generic(), nearer.declarer().name()) != null ? further : nearer;
    }

    List<Member> constructors(JavaClass owner) {
        return owner.constructors().stream()
                .map(constructor -> member(owner, new Supertype(owner, Map.of()), constructor))
                .toList();
    }

    /** A method's own variable gets another name if the class has one like it. */
    private static Member member(JavaClass owner, Supertype supertype, JavaClass.Method method) {
        Map<String, JavaType> replacements = new HashMap<>(supertype.arguments());
        for (String variable : method.typeParameters()) {
            replacements.remove(variable);
            if (!method.isStatic() && owner.typeParameters().contains(variable)) {
                replacements.put(variable, new JavaType.Variable(variable + "'", JavaType.ClassType.OBJECT.name()));
            }
        }
        return new Member(supertype.declaration(), method, method.substitute(replacements));
    }

    @Nullable
    Variable field(JavaClass owner, String name) {
        for (Supertype supertype : supertypes(owner)) {
            JavaClass.Field field = supertype.declaration().field(name);
            if (field != null) {
                return new Variable(
                        supertype.declaration(), name, field, field.type().substitute(supertype.arguments()));
            }
        }
        return null;
    }

    Set<String> methodNames(JavaClass owner) {
        Set<String> names = new LinkedHashSet<>();
        supertypes(owner)
                .forEach(supertype -> names.addAll(supertype.declaration().methodNames()));
        return names;
    }

    Set<String> fieldNames(JavaClass owner) {
        Set<String> names = new LinkedHashSet<>();
        supertypes(owner)
                .forEach(supertype -> names.addAll(supertype.declaration().fieldNames()));
        return names;
    }

    /** The one abstract method of a functional interface, as a lambda of this type has it; null for any other type. */
    @Nullable
    Member function(JavaType.ClassType use) {
        JavaClass owner = finder.find(use.name());
        List<Member> abstracts = owner == null
                        || owner.kind() != JavaClass.Kind.INTERFACE
                        || !owner.permitted().isEmpty()
                ? List.of()
                : abstractMethods(owner);
        if (owner == null || abstracts.size() != 1) {
            return null;
        }
        Map<String, JavaType> arguments = owner.argumentsIn(use);
        arguments.replaceAll((name, argument) -> argument instanceof JavaType.Wildcard wildcard
                ? Objects.requireNonNullElse(wildcard.lower(), wildcard.bound())
                : argument);
        Member only = abstracts.get(0);
        return new Member(only.declarer(), only.declared(), only.seen().substitute(arguments));
    }

    private List<Member> abstractMethods(JavaClass owner) {
        try {
            return methodNames(owner).stream()
                    .flatMap(name -> methods(owner, name).stream())
                    .filter(member -> member.declared().isAbstract()
                            && !OF_OBJECT.contains(
                                    member.declared().name() + member.declared().parameterList()))
                    .toList();
        } catch (Rejection namesMissingClass) {
            return List.of();
        }
    }
}
