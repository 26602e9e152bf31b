package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.inclusion.Declarations;
import matchc.frontend.inclusion.Representations;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.FieldDeclaration;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;
import org.jspecify.annotations.Nullable;

/** Checks declarations of types and of extension constructors, in a structure or in a signature. */
final class DeclarationChecker {
    /** A constraint of one type of a group passes to those that use it, so the group is read again, at most so often. */
    private static final int MAX_READINGS = 10;

    private final Inference inference;
    private final MlModule home;

    DeclarationChecker(FileChecker file, MlModule home) {
        this.inference = Inference.ofDeclaration(file, home);
        this.home = home;
    }

    /** A declaration that is being read, with the names of its variables. */
    private record Draft(TypeDefinition written, TypeDeclaration type, TypeVariables variables) {}

    /** Declares the types of one {@code type ... and ...}. */
    List<TypeDeclaration> types(Item.Types group, Environment outer) {
        List<Draft> drafts = new ArrayList<>();
        List<TypeDeclaration> types = new ArrayList<>();
        Map<String, Span> seen = new HashMap<>();
        Environment env = outer;
        for (TypeDefinition written : group.declarations()) {
            requireNew(seen, "type", written.name());
            Draft draft = draft(written, outer);
            drafts.add(draft);
            types.add(draft.type());
            env = group.recursive() ? env.with(Namespace.TYPES, written.name().text(), draft.type()) : env;
        }
        read(drafts, env);
        TypeGroup.requireFinite(types, inference.file().budget());
        for (int i = 1; adoptConstraints(drafts); i++) {
            if (i == MAX_READINGS) {
                throw TypeError.Misplaced.What.IRREGULAR_TYPE.at(group.span());
            }
            read(drafts, env);
            TypeGroup.requireFinite(types, inference.file().budget());
        }
        TypeGroup.requireRegular(types);
        Variances.infer(types, group.declarations());
        for (Draft draft : drafts) {
            requireClosed(draft);
            checkRepetition(draft, env);
            checkMarks(draft.type(), draft.written().span());
        }
        return types;
    }

    /** Declares a type with its parameters alone, which is all that a first look at a recursive module needs. */
    TypeDeclaration abstractType(TypeDefinition written, Environment env) {
        TypeDeclaration type = draft(written, env).type();
        if (hasRepresentation(written)) {
            type.setInjective(
                    IntStream.range(0, type.parameters().size()).boxed().collect(Collectors.toSet()));
        }
        return type;
    }

    private Draft draft(TypeDefinition written, Environment env) {
        TypeVariables variables = new TypeVariables(Type.Variable.GENERIC);
        List<Name> names = new ArrayList<>();
        for (TypeDefinition.TypeParameter parameter : written.parameters()) {
            names.add(parameter.name());
        }
        TypeDeclaration type = new TypeDeclaration(
                written.name().text(),
                home.names(),
                variables.bindGeneric(names),
                written.name().span());
        type.setHome(home);
        type.setRuntimeClass(runtimeClass(written.attributes(), env));
        type.setPrivate(written.isPrivate());
        type.setMarks(Attribute.has(written.attributes(), "unboxed"), Attribute.has(written.attributes(), "immediate"));
        type.setRepeatsMembers(written.manifest() instanceof TypeExpr.Java
                || (written.manifest() != null && hasRepresentation(written)));
        return new Draft(written, type, variables);
    }

    private void read(List<Draft> drafts, Environment env) {
        for (Draft draft : drafts) {
            for (TypeDefinition.Constraint constraint : draft.written().constraints()) {
                Type left = read(constraint.left(), env, draft.variables());
                inference.require(
                        constraint.span(),
                        left,
                        Expected.of(read(constraint.right(), env, draft.variables())),
                        Mismatch.Subject.TYPE);
            }
        }
        List<Definition> definitions = new ArrayList<>();
        for (Draft draft : drafts) {
            definitions.add(definition(draft, env));
        }
        for (int i = 0; i < drafts.size(); i++) {
            drafts.get(i).type().define(definitions.get(i));
        }
    }

    private Type read(TypeExpr written, Environment env, TypeVariables variables) {
        return TypeReader.readUnmeasured(inference, written, env, variables);
    }

    /** Takes what unification has made of each type's parameters for its constraints, and says whether any is new. */
    private static boolean adoptConstraints(List<Draft> drafts) {
        boolean changed = false;
        for (Draft draft : drafts) {
            TypeDeclaration type = draft.type();
            boolean solved = false;
            boolean plain = true;
            List<Type> now = new ArrayList<>();
            for (Type.Variable parameter : type.parameters()) {
                now.add(parameter.resolved());
                solved |= !parameter.equals(parameter.resolved());
                plain &= Expected.isUnknown(parameter);
            }
            if (solved || !plain) {
                boolean same = now.equals(List.copyOf(Type.variables(type.written())));
                changed |= !same || (!plain && !type.isConstrained());
                type.constrain(type.written());
                if (TypeGroup.uses(type.written(), false).stream().anyMatch(use -> use.declaration() == type)) {
                    throw new Rejection(new TypeError.CyclicAbbreviation(
                            draft.written().name().span(), type.name()));
                }
            }
        }
        return changed;
    }

    private static void checkMarks(TypeDeclaration type, Span span) {
        if (type.isMarkedUnboxed()
                && !(type.generic().unabbreviated() instanceof Type.Constructed use
                        && Representations.wrapped(use.declaration()) != null)) {
            throw TypeError.Misplaced.What.NOT_A_WRAPPER.at(span);
        }
        if (type.isMarkedImmediate() && !Representations.isImmediate(type.generic())) {
            throw TypeError.Misplaced.What.NOT_IMMEDIATE.at(span);
        }
    }

    private static void requireClosed(Draft draft) {
        TypeDeclaration type = draft.type();
        Set<Type.Variable> bound = new HashSet<>(type.parameters());
        if (type.definition() instanceof Definition.PrivateAbbreviation hidden && hidden.isRow()) {
            bound.add((Type.Variable) hidden.meaning().resolved());
        }
        for (Field field : TypeGroup.fields(type)) {
            bound.addAll(field.universals());
        }
        for (Constructor constructor : type.constructors()) {
            if (constructor.result() != null) {
                bound.addAll(Type.variables(constructor.storedTypes()));
            }
        }
        draft.variables().requireBound(TypeGroup.contents(type), bound);
    }

    private static @Nullable String runtimeClass(List<Attribute> attributes, Environment env) {
        for (Attribute attribute : attributes) {
            if (env.library() && attribute.name().equals("runtime")) {
                return attribute.payload();
            }
        }
        return null;
    }

    private Definition definition(Draft draft, Environment env) {
        TypeDefinition written = draft.written();
        TypeDeclaration declaration = draft.type();
        TypeExpr manifest = written.manifest();
        if (manifest instanceof TypeExpr.Java java) {
            TypeDeclaration type = inference
                    .file()
                    .java()
                    .type(
                            java.className(),
                            Attribute.has(written.attributes(), "opaque"),
                            Attribute.strings(written.attributes(), "cases"),
                            java.span());
            int arity = type.parameters().size();
            if (arity != declaration.parameters().size()) {
                throw new Rejection(new TypeError.WrongArity(
                        written.span(),
                        "Java class",
                        java.className(),
                        arity,
                        declaration.parameters().size(),
                        null));
            }
            return new Definition.Abbreviation(
                    new Type.Constructed(type, declaration.generic().arguments()));
        }
        if (manifest == null) {
            return representation(draft, declaration, env);
        }
        Type meaning = read(manifest, env, draft.variables());
        if (!written.isPrivate() || hasRepresentation(written)) {
            return new Definition.Abbreviation(meaning);
        }

        return new Definition.PrivateAbbreviation(meaning);
    }

    private Definition representation(Draft draft, TypeDeclaration owner, Environment env) {
        TypeDefinition.Representation representation = draft.written().representation();
        if (representation instanceof TypeDefinition.Variant variant) {
            List<Constructor> constructors = new ArrayList<>();
            Map<String, Span> seen = new HashMap<>();
            for (ConstructorDeclaration written : variant.constructors()) {
                requireNew(seen, "constructor", written.name());
                TypeExpr result = written.result();
                TypeVariables variables = result == null ? draft.variables() : new TypeVariables(Type.Variable.GENERIC);
                Type built = result == null ? null : result(result, draft.type(), env, variables);
                constructors.add(constructor(written, owner, constructors.size(), built, env, variables));
            }
            return new Definition.Variant(constructors);
        }
        if (representation instanceof TypeDefinition.Fields record) {
            return new Definition.Fields(fields(record.fields(), owner, env, draft.variables()), null);
        }
        return representation instanceof TypeDefinition.Extensible
                ? new Definition.Extensible()
                : new Definition.Abstract();
    }

    private Type result(TypeExpr written, TypeDeclaration owner, Environment env, TypeVariables variables) {
        Type result = read(written, env, variables);
        if (!(result instanceof Type.Constructed use && use.declaration() == owner)
                && !(owner.offersMembers() && result.is(owner))) {
            throw TypeError.Misplaced.What.OTHER_RESULT.at(written.span());
        }
        return result;
    }

    /** The extensible type that {@code type t += ...} names. Only a signature may add to a private one. */
    TypeDeclaration extended(Item.Extend item, Environment env, boolean inSignature) {
        TypeDeclaration named = inference.names().find(Namespace.TYPES, item.type(), env);
        if (!named.offersMembers()
                || !(named.generic().expanded() instanceof Type.Constructed use)
                || !(use.declaration().definition() instanceof Definition.Extensible)
                || (named.isPrivate()
                        && !inSignature
                        && item.constructors().stream().anyMatch(each -> each.original() == null))) {
            throw TypeError.Misplaced.What.NOT_EXTENSIBLE.at(item.type().span());
        }
        if (named.parameters().size() != item.parameters().size()) {
            throw new Rejection(new TypeError.WrongArity(
                    item.type().span(),
                    "type",
                    item.type().text(),
                    named.parameters().size(),
                    item.parameters().size(),
                    named.span()));
        }
        return use.declaration();
    }

    /** A new constructor of an extensible type. If that has parameters, it is declared as a GADT's is. */
    Constructor extension(
            ConstructorDeclaration written, TypeDeclaration owner, List<Name> parameters, Environment env) {
        TypeVariables variables = new TypeVariables(Type.Variable.GENERIC);
        List<Type.Variable> bound = new ArrayList<>(variables.bindGeneric(parameters));
        Type result = bound.isEmpty() ? null : new Type.Constructed(owner, List.<Type>copyOf(bound));
        if (written.result() != null) {
            result = result(written.result(), owner, env, variables);
        }
        Constructor extension = constructor(written, owner, Constructor.NO_TAG, result, env, variables);
        TypeDeclaration record = extension.inlineRecord();
        for (Field field : record == null ? List.<Field>of() : record.fields()) {
            bound.addAll(field.universals());
        }
        if (written.result() == null) {
            variables.requireBound(extension.storedTypes(), bound);
        }
        extension.printIn(home.printedPath());
        Variances.checkExtension(extension, written.span());
        for (Type stored : extension.storedTypes()) {
            inference.file().budget().require(stored, written.span());
        }
        return extension;
    }

    private Constructor constructor(
            ConstructorDeclaration written,
            TypeDeclaration owner,
            int tag,
            @Nullable Type result,
            Environment env,
            TypeVariables variables) {
        String name = written.name().text();
        Span span = written.name().span();
        List<Type> arguments = new ArrayList<>();
        for (TypeExpr argument : written.arguments()) {
            arguments.add(read(argument, env, variables));
        }
        TypeDeclaration record = null;
        List<Field> fields = List.of();
        if (!written.inlineRecord().isEmpty()) {
            record = new TypeDeclaration(owner.name() + "." + name, home.names(), owner.parameters(), span);
            fields = fields(written.inlineRecord(), record, env, variables);
            if (result != null) {
                record = new TypeDeclaration(record.name(), home.names(), variablesOf(fields), span);
                fields = Field.copies(fields, record, new TypeMapping() {});
            }
            arguments.add(record.generic());
        }
        Constructor constructor = new Constructor(name, owner, tag, arguments, home.names(), span);
        constructor.setResult(result);
        if (record != null) {
            record.define(new Definition.Fields(fields, constructor));
        }
        return constructor;
    }

    private static List<Type.Variable> variablesOf(List<Field> fields) {
        Set<Type.Variable> variables =
                Type.variables(fields.stream().map(Field::type).toList());
        fields.forEach(field -> field.universals().forEach(variables::remove));
        return variables.stream().filter(Type.Variable::isGeneric).toList();
    }

    private List<Field> fields(
            List<FieldDeclaration> written, TypeDeclaration owner, Environment env, TypeVariables parameters) {
        List<Field> fields = new ArrayList<>();
        Map<String, Span> seen = new HashMap<>();
        for (FieldDeclaration field : written) {
            requireNew(seen, "field", field.name());
            TypeVariables variables = parameters.nested();
            List<Type.Variable> universals = variables.bindGeneric(field.quantified());
            Type type = read(field.type(), env, variables);
            fields.add(new Field(
                    field.name().text(),
                    owner,
                    fields.size(),
                    field.mutable(),
                    type,
                    Universals.resolved(universals, field.span()),
                    field.name().span()));
        }
        return fields;
    }

    private static void requireNew(Map<String, Span> seen, String noun, Name name) {
        Span earlier = seen.put(name.text(), name.span());
        if (earlier != null) {
            throw new Rejection(new NameError.Duplicate(name.span(), noun, name.text(), earlier));
        }
    }

    /** In {@code type t = M.t = A | B} the constructors or fields must repeat those of {@code M.t}. */
    private void checkRepetition(Draft draft, Environment env) {
        TypeDefinition written = draft.written();
        TypeDeclaration declaration = draft.type();
        if (written.manifest() == null || !hasRepresentation(written)) {
            return;
        }
        TypeMapping unchanged = new TypeMapping() {};
        TypeDeclaration copy = declaration.copyInto(home, unchanged);
        copy.define(representation(draft, copy, env));
        Type original = declaration.generic().expanded();
        if (!(original instanceof Type.Constructed use)
                || !Type.same(declaration.generic().arguments(), use.arguments())
                || new Declarations(inference.file().schemes(), unchanged, inference.printer())
                                .membersDifference(use.declaration(), copy)
                        != null
                || (use.declaration().isPrivate() && !written.isPrivate())) {
            throw new Rejection(new TypeError.DifferentDefinition(
                    written.span(), inference.printer().print(original)));
        }
    }

    /** Refuses to build or change a value of a private type. */
    static void requirePublic(TypeDeclaration type, Span use) {
        if (type.isPrivate()) {
            throw TypeError.Misplaced.What.PRIVATE_TYPE.at(use);
        }
    }

    private static boolean hasRepresentation(TypeDefinition written) {
        return !(written.representation() instanceof TypeDefinition.Abstract);
    }
}
