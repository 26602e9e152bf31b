package matchc.frontend.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import matchc.target.Access;
import matchc.target.MethodName;
import matchc.target.Operator;

/** Lists the ways in which an {@code external} can use the members of one class. */
record Candidates(ClassFinder finder, JavaClass owner) {
    /** The names for a constructor and for the class itself, which no member can have. */
    static final String NEW = "new";

    private static final String CLASS = "class";

    /**
     * The methods of the JDK's collections whose first parameter is a key or an element, though it is an {@code
     * Object}.
     */
    private static final Set<String> SEARCHES = Set.of(
            "get", "getOrDefault", "containsKey", "containsValue", "contains", "remove", "indexOf", "lastIndexOf");

    /**
     * One use of a member.
     *
     * @param declared its types as they are erased, with the receiver first
     * @param seen the same in terms of the owner's type parameters
     * @param parameterList its parameters as Java writes them
     */
    record Candidate(
            JavaClass declarer,
            Operator.Call call,
            JavaClass.Method declared,
            JavaClass.Method seen,
            String display,
            String parameterList) {
        boolean isField() {
            return call.access() == Access.FIELD || call.access() == Access.STATIC_FIELD;
        }
    }

    List<Candidate> named(String name) {
        Inheritance inheritance = new Inheritance(finder);
        List<Candidate> all = new ArrayList<>();
        if (name.equals(CLASS)) {
            JavaClass.Method literal = JavaClass.Method.plain(
                    name, true, List.of(), JavaType.ClassType.of("java/lang/Class", owner.generic()));
            all.add(candidate(
                    new Inheritance.Member(owner, literal, literal),
                    Access.CLASS,
                    literal.result().display() + " " + name));
        } else if (name.equals(NEW)) {
            for (Inheritance.Member member :
                    owner.isAbstract() ? List.<Inheritance.Member>of() : inheritance.constructors(owner)) {
                all.add(candidate(
                        member,
                        Access.STATIC,
                        owner.simpleName() + member.declared().parameterList()));
            }
        }
        for (Inheritance.Member member : inheritance.methods(owner, name)) {
            all.add(candidate(
                    member,
                    member.declared().isStatic() ? Access.STATIC : Access.VIRTUAL,
                    member.seen().display()));
        }
        Inheritance.Variable field = inheritance.field(owner, name);
        if (field != null) {
            all.add(field(field, true));
            if (!field.declared().isFinal()) {
                all.add(field(field, false));
            }
        }
        return all;
    }

    private Candidate field(Inheritance.Variable field, boolean reads) {
        return candidate(
                new Inheritance.Member(
                        field.declarer(),
                        accessor(field, field.declared().type(), reads),
                        accessor(field, field.seen(), reads)),
                field.declared().isStatic() ? Access.STATIC_FIELD : Access.FIELD,
                field.seen().display() + " " + field.name());
    }

    private static JavaClass.Method accessor(Inheritance.Variable field, JavaType type, boolean reads) {
        return new JavaClass.Method(
                field.name(),
                field.declared().isStatic(),
                false,
                false,
                field.declared().access(),
                List.of(),
                reads ? List.of() : List.of(type),
                reads ? type : JavaType.Primitive.VOID);
    }

    private Candidate candidate(Inheritance.Member member, Access access, String display) {
        JavaClass.Method declared = member.declared();
        // An interface has the methods of Object, but no instruction finds them there.
        JavaClass holder =
                owner.kind() == JavaClass.Kind.INTERFACE && member.declarer().kind() != JavaClass.Kind.INTERFACE
                        ? member.declarer()
                        : owner;
        Operator.Call call = new Operator.Call(
                new MethodName(holder.name(), declared.name(), declared.descriptor()),
                holder.kind() == JavaClass.Kind.INTERFACE,
                access);
        return new Candidate(
                member.declarer(),
                call,
                asFunction(declared, access),
                asFunction(member.seen(), access),
                display,
                member.seen().parameterList());
    }

    /** With the receiver among its parameters, or with the new object for its result. */
    private JavaClass.Method asFunction(JavaClass.Method method, Access access) {
        List<JavaType> parameters = new ArrayList<>(access.hasReceiver() ? List.of(owner.generic()) : List.of());
        parameters.addAll(method.parameters());
        return new JavaClass.Method(
                method.name(),
                method.isStatic(),
                method.isAbstract(),
                method.hasVarargs(),
                method.access(),
                method.typeParameters(),
                parameters,
                method.name().equals(JavaClass.CONSTRUCTOR) ? owner.generic() : method.result());
    }

    /** The type whose boxes a parameter needs. To a {@code Map<Integer, V>}, a {@code Long} is no key. */
    JavaType boxedAs(Candidate candidate, int index) {
        JavaType seen = candidate.seen().parameters().get(index);
        String name = candidate.seen().name();
        if (index != 1
                || candidate.call().access() != Access.VIRTUAL
                || !seen.equals(JavaType.ClassType.OBJECT)
                || !SEARCHES.contains(name)) {
            return seen;
        }
        JavaType.ClassType map = finder.seenAs(owner.generic(), "java/util/Map");
        JavaType.ClassType container = map != null ? map : finder.seenAs(owner.generic(), "java/util/Collection");
        return container == null ? seen : container.argument(name.equals("containsValue") ? 1 : 0);
    }
}
