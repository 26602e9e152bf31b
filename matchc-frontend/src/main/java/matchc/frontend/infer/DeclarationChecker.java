package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.FieldDeclaration;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Checks declarations of types and exceptions. */
final class DeclarationChecker {
    private final Inference inference;
    private final List<String> modulePath;

    DeclarationChecker(Inference inference, List<String> modulePath) {
        this.inference = inference;
        this.modulePath = modulePath;
    }

    /** Declares the types of one {@code type ... and ...}. */
    List<TypeDeclaration> types(matchc.frontend.syntax.Item.Types group, Environment outer, boolean local) {
        List<TypeDeclaration> declarations = new ArrayList<>();
        List<TypeVariables> parameters = new ArrayList<>();
        Map<String, Span> seen = new HashMap<>();
        Environment env = outer;
        for (var written : group.declarations()) {
            requireNew(seen, "type", written.name());
            TypeVariables variables = TypeVariables.closed();
            TypeDeclaration declaration = new TypeDeclaration(
                    written.name().text(),
                    modulePath,
                    variables.bindGeneric(written.parameters()),
                    written.name().span());
            declaration.setRuntimeClass(runtimeClass(written.attributes(), outer));
            declaration.setPrivate(written.isPrivate());
            declarations.add(declaration);
            parameters.add(variables);
            env = group.recursive() ? env.with(Namespace.TYPES, declaration.name(), declaration) : env;
            if (local) {
                inference.solver().confine(declaration);
            }
        }
        List<Definition> definitions = new ArrayList<>();
        for (int i = 0; i < declarations.size(); i++) {
            definitions.add(definition(group.declarations().get(i), declarations.get(i), env, parameters.get(i)));
        }
        for (int i = 0; i < declarations.size(); i++) {
            declarations.get(i).define(definitions.get(i));
        }
        TypeGroup.requireFinite(declarations, inference.file().budget());
        TypeGroup.inferVariances(declarations);
        for (int i = 0; i < declarations.size(); i++) {
            checkRepetition(group.declarations().get(i), declarations.get(i), env, parameters.get(i));
        }
        return declarations;
    }

    private static @Nullable String runtimeClass(List<Attribute> attributes, Environment env) {
        for (Attribute attribute : attributes) {
            if (env.library() && attribute.name().equals("runtime")) {
                return attribute.payload();
            }
        }
        return null;
    }

    private Definition definition(
            TypeDefinition written, TypeDeclaration declaration, Environment env, TypeVariables variables) {
        TypeExpr manifest = written.manifest();
        if (manifest instanceof TypeExpr.Java java) {
            TypeDeclaration type = inference
                    .file()
                    .java()
                    .type(java.className(), Attribute.has(written.attributes(), "opaque"), java.span());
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
            return representation(written, declaration, env, variables);
        }
        Type meaning = TypeReader.read(inference, manifest, env, variables);
        // Only a coercion could see through a private abbreviation, and there are none.
        return written.isPrivate() && !repeats(written)
                ? new Definition.Abstract()
                : new Definition.Abbreviation(meaning);
    }

    private Definition representation(
            TypeDefinition written, TypeDeclaration owner, Environment env, TypeVariables variables) {
        if (written.representation() instanceof TypeDefinition.Variant variant) {
            List<Constructor> constructors = new ArrayList<>();
            Map<String, Span> seen = new HashMap<>();
            for (ConstructorDeclaration constructor : variant.constructors()) {
                requireNew(seen, "constructor", constructor.name());
                constructors.add(constructor(constructor, owner, constructors.size(), env, variables));
            }
            return new Definition.Variant(constructors);
        }
        if (written.representation() instanceof TypeDefinition.Fields record) {
            return new Definition.Fields(fields(record.fields(), owner, env, variables), null);
        }
        return new Definition.Abstract();
    }

    Constructor exception(ConstructorDeclaration written, Environment env) {
        Constructor exception = constructor(written, Predefined.EXN, Constructor.NO_TAG, env, TypeVariables.closed());
        for (Type stored : exception.storedTypes()) {
            inference.file().budget().require(stored, written.span());
        }
        return exception;
    }

    private Constructor constructor(
            ConstructorDeclaration written, TypeDeclaration owner, int tag, Environment env, TypeVariables variables) {
        String name = written.name().text();
        Span span = written.name().span();
        if (written.inlineRecord().isEmpty()) {
            List<Type> arguments = new ArrayList<>();
            for (TypeExpr argument : written.arguments()) {
                arguments.add(TypeReader.read(inference, argument, env, variables));
            }
            return new Constructor(name, owner, tag, arguments, modulePath, span);
        }
        TypeDeclaration record = new TypeDeclaration(owner.name() + "." + name, modulePath, owner.parameters(), span);
        Constructor constructor = new Constructor(name, owner, tag, List.of(record.generic()), modulePath, span);
        record.define(new Definition.Fields(fields(written.inlineRecord(), record, env, variables), constructor));
        return constructor;
    }

    private List<Field> fields(
            List<FieldDeclaration> written, TypeDeclaration owner, Environment env, TypeVariables parameters) {
        List<Field> fields = new ArrayList<>();
        Map<String, Span> seen = new HashMap<>();
        for (FieldDeclaration field : written) {
            requireNew(seen, "field", field.name());
            TypeVariables variables = parameters.nested();
            List<Type.Variable> universals = variables.bindGeneric(field.quantified());
            Type type = TypeReader.read(inference, field.type(), env, variables);
            fields.add(new Field(
                    field.name().text(),
                    owner,
                    fields.size(),
                    field.mutable(),
                    type,
                    universals,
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
    private void checkRepetition(
            TypeDefinition written, TypeDeclaration declaration, Environment env, TypeVariables variables) {
        if (written.manifest() == null || !repeats(written)) {
            return;
        }
        TypeDeclaration copy = new TypeDeclaration(declaration.name(), modulePath, declaration.parameters(), null);
        copy.define(representation(written, copy, env, variables));
        Type original = declaration.generic().expanded();
        if (!(original instanceof Type.Constructed use)
                || !TypeGroup.sameRepresentation(copy, use)
                || (use.declaration().isPrivate() && !written.isPrivate())) {
            throw new Rejection(new TypeError.DifferentDefinition(
                    written.span(), inference.printer().print(original)));
        }
    }

    /** Refuses to build or change a value of a private type. */
    static void requirePublic(TypeDeclaration type, Span use) {
        if (type.isPrivate()) {
            throw new Rejection(new TypeError.Misplaced(use, TypeError.Misplaced.What.PRIVATE_TYPE));
        }
    }

    /** Whether a declaration brings the constructors or fields of its type into scope. */
    static boolean bringsMembers(TypeDefinition written) {
        return repeats(written) || written.manifest() instanceof TypeExpr.Java;
    }

    private static boolean repeats(TypeDefinition written) {
        return !(written.representation() instanceof TypeDefinition.Abstract);
    }
}
