package matchc.frontend.java;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A mistake in how a program uses Java, or in the Java that it uses. */
public sealed interface JavaError extends Diagnostic {

    /** A Java file that does not parse. */
    record Syntax(Span span, String problem) implements JavaError {
        @Override
        public String name() {
            return "java-syntax";
        }

        @Override
        public String message() {
            return "syntax error in Java source: " + problem;
        }
    }

    /** A class that is on no path. */
    record MissingClass(
            Span span, String className, @Nullable String suggestion, List<String> notes) implements JavaError {
        public MissingClass {
            notes = List.copyOf(notes);
        }

        @Override
        public String name() {
            return "java-missing-class";
        }

        @Override
        public String message() {
            return "cannot find the Java class `" + className + "`";
        }

        @Override
        public List<String> hints() {
            return suggestion != null
                    ? Suggestions.didYouMean(List.of(suggestion))
                    : List.of(
                            "`--source-path` names the roots of Java sources, and `--class-path` directories of classes and jars");
        }
    }

    /** An interface or an abstract class whose subtypes are not known. */
    record NotSealed(Span span, String className, @Nullable Span declaration) implements JavaError {
        @Override
        public String name() {
            return "java-not-sealed";
        }

        @Override
        public String message() {
            return "`" + className + "` is not sealed, so its constructors are not known";
        }

        @Override
        public List<Label> labels() {
            return declaration == null ? List.of() : List.of(new Label(declaration, "declared here"));
        }

        @Override
        public List<String> hints() {
            return List.of(
                    "declare it `sealed`, list its subclasses with `[@@cases \"...\", \"...\"]`, or add `[@@opaque]` to pass its values around without matching on them");
        }
    }

    /** Two cases of a sealed type that one value could both belong to. */
    record Overlap(Span span, String one, String other) implements JavaError {
        @Override
        public String name() {
            return "java-overlap";
        }

        @Override
        public String message() {
            return "a value can be both a `" + one + "` and a `" + other + "`, so they cannot be two constructors";
        }

        @Override
        public List<String> hints() {
            return List.of(
                    "make each sealed class `abstract`, and each permitted type `final` or `sealed`; or list the cases with `[@@cases]`");
        }
    }

    /**
     * A class or a method that the generated code may not use.
     *
     * @param javaPackage the package from which it could be used, or null if a program can be in none such
     */
    record Inaccessible(
            Span span,
            String what,
            boolean isPrivate,
            @Nullable String javaPackage) implements JavaError {
        @Override
        public String name() {
            return "java-inaccessible";
        }

        @Override
        public String message() {
            return "`" + what + "` is " + (isPrivate ? "private" : "not public");
        }

        @Override
        public List<String> hints() {
            return javaPackage == null
                    ? List.of()
                    : List.of("make it public, or compile "
                            + (javaPackage.isEmpty() ? "without `--package`" : "with `--package " + javaPackage + "`"));
        }
    }

    /** A class that a module of the JDK keeps to itself. */
    record NotExported(Span span, String className, String module, String javaPackage) implements JavaError {
        @Override
        public String name() {
            return "java-inaccessible";
        }

        @Override
        public String message() {
            return "`" + className + "` is internal to the JDK: the module `" + module + "` does not export `"
                    + javaPackage + "`";
        }
    }

    /** An {@code external} whose string is not a class and a method. */
    record NotAMethodName(Span span, String target) implements JavaError {
        @Override
        public String name() {
            return "java-missing-method";
        }

        @Override
        public String message() {
            return "an `external` must name a method, a constructor or a field of Java, as in \"java.lang.Math.abs\"";
        }

        @Override
        public List<String> notes() {
            return List.of("matchc has neither the primitives nor the C functions of OCaml");
        }
    }

    /** A method that a class does not have. */
    record MissingMethod(Span span, String className, String method, List<String> suggestions, List<String> notes)
            implements JavaError {
        public MissingMethod {
            notes = List.copyOf(notes);
            suggestions = List.copyOf(suggestions);
        }

        @Override
        public String name() {
            return "java-missing-method";
        }

        @Override
        public String message() {
            return "`" + className + "` has no method or field `" + method + "`";
        }

        @Override
        public List<String> hints() {
            return Suggestions.didYouMean(suggestions);
        }
    }

    /** A constructor of a class that cannot be instantiated. */
    record NoConstructor(Span span, String className) implements JavaError {
        @Override
        public String name() {
            return "java-missing-method";
        }

        @Override
        public String message() {
            return "`" + className + "` has no constructor that a program can call";
        }

        @Override
        public List<String> hints() {
            return List.of("bind a constructor of a concrete subclass, or a method that makes one");
        }
    }

    /** A label for which a class has no getter. */
    record MissingProperty(Span span, String className, String label, List<String> suggestions) implements JavaError {
        public MissingProperty {
            suggestions = List.copyOf(suggestions);
        }

        @Override
        public String name() {
            return "java-missing-method";
        }

        @Override
        public String message() {
            return "`" + className + "` has no getter or field for the label `" + label + "`";
        }

        @Override
        public List<String> hints() {
            return suggestions.isEmpty()
                    ? List.of(
                            "a label `x` reads a public `getX()`, `isX()`, `x()` or field `x`; bind any other method with `external`")
                    : Suggestions.didYouMean(suggestions);
        }
    }

    /** A class in {@code [@@cases]} that is no subtype. */
    record NotACase(Span span, String className, String root) implements JavaError {
        @Override
        public String name() {
            return "java-cases";
        }

        @Override
        public String message() {
            return "`" + className + "` cannot be a case of `" + root + "`";
        }

        @Override
        public List<String> hints() {
            return List.of("list only classes that extend or implement `" + root + "`");
        }
    }

    /** An exception with {@code [@@java]} that names no exception of Java's, or has arguments that it cannot hold. */
    record BadException(Span span, String className, boolean isThrowable) implements JavaError {
        @Override
        public String name() {
            return "java-exception";
        }

        @Override
        public String message() {
            return isThrowable
                    ? "an exception that stands for `" + className + "` cannot have these arguments"
                    : "`" + className + "` is not an exception";
        }

        @Override
        public List<String> hints() {
            return List.of(
                    isThrowable
                            ? "give it none, a `string` for the message, or the object, whose type is `[%java \""
                                    + className + "\"]`"
                            : "name a subclass of `java.lang.Throwable`");
        }
    }

    /** A constructor of ML's that can be matched but not applied, since its class lacks the constructor of Java's. */
    record CannotBuild(Span span, String className, String needed, String remedy) implements JavaError {
        @Override
        public String name() {
            return "java-missing-method";
        }

        @Override
        public String message() {
            return "`" + className + "` cannot be built here: it has no accessible constructor that takes " + needed;
        }

        @Override
        public List<String> hints() {
            return List.of(remedy);
        }
    }

    /** An {@code external} for a member of an object, whose type leaves out the object. */
    record NotStatic(Span span, String method, String type) implements JavaError {
        @Override
        public String name() {
            return "java-not-static";
        }

        @Override
        public String message() {
            return "`" + method + "` is not static";
        }

        @Override
        public List<String> hints() {
            return List.of("the receiver comes first: `" + type + "`");
        }
    }

    /** An {@code external} whose type fits no method of its name. */
    record WrongSignature(Span span, String method, List<String> candidates) implements JavaError {
        public WrongSignature {
            candidates = List.copyOf(candidates);
        }

        @Override
        public String name() {
            return "java-signature";
        }

        @Override
        public String message() {
            return "the type of this `external` does not match the signature of `" + method + "`";
        }

        @Override
        public List<String> notes() {
            return candidates.stream().map(candidate -> "Java has " + candidate).toList();
        }
    }

    /** An {@code external} that fits several methods equally well. */
    record AmbiguousOverload(Span span, String method, List<String> parameterLists) implements JavaError {
        public AmbiguousOverload {
            parameterLists = List.copyOf(parameterLists);
        }

        @Override
        public String name() {
            return "java-ambiguous";
        }

        @Override
        public String message() {
            return "`" + method + "` is ambiguous: the overloads " + Wording.listed(parameterLists, "and")
                    + " fit this type equally well";
        }

        @Override
        public List<String> hints() {
            return List.of("choose one by its parameters: \"" + method + parameterLists.get(0) + "\"");
        }
    }

    /** A {@code %identity} that would change the type of a value. */
    record NotASubtype(Span span, String from, String to) implements JavaError {
        @Override
        public String name() {
            return "java-signature";
        }

        @Override
        public String message() {
            return "`%identity` can only take a value for one of its supertypes in Java, and `" + to
                    + "` is not one of `" + from + "`";
        }
    }
}
