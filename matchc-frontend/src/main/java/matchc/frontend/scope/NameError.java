package matchc.frontend.scope;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A name that means nothing where it stands, or that is given twice. */
public sealed interface NameError extends Diagnostic {
    /**
     * A name that is not defined.
     *
     * @param inLibrary whether it was sought in a module of the library
     * @param missingRec the enclosing definition of this very name, if it has no {@code rec}
     */
    record Unbound(
            Span span,
            String noun,
            String path,
            List<String> suggestions,
            boolean inLibrary,
            @Nullable Span missingRec) implements NameError {
        public Unbound {
            suggestions = List.copyOf(suggestions);
        }

        @Override
        public String name() {
            return "unbound-" + noun.replace(' ', '-');
        }

        @Override
        public String message() {
            return "unbound " + noun + " `" + path + "`";
        }

        @Override
        public String caption() {
            return "not defined";
        }

        @Override
        public List<Label> labels() {
            return missingRec == null ? List.of() : List.of(new Label(missingRec, "this definition is not recursive"));
        }

        @Override
        public List<String> notes() {
            return inLibrary && suggestions.isEmpty()
                    ? List.of("matchc's library follows OCaml 4.13, and leaves out a few of its values")
                    : List.of();
        }

        @Override
        public List<String> hints() {
            if (missingRec != null) {
                return List.of("write `let rec` to use `" + path + "` in its own definition");
            }
            if (!suggestions.isEmpty()) {
                return Suggestions.didYouMean(suggestions);
            }
            if (noun.equals("constructor") && path.indexOf('.') < 0) {
                return List.of("a capital letter marks a constructor; the name of a value begins in lower case");
            }
            return switch (noun + " " + path) {
                case "value return" -> List.of("a function gives the value of its last expression");
                case "value break", "value continue" -> List.of("leave a loop with `raise Exit`, or use recursion");
                case "value //", "value /*" -> List.of("a comment is written `(* ... *)`");
                case "value +=", "value -=", "value *=" ->
                    List.of("change a reference with `r := !r " + path.charAt(0) + " n`");
                case "value +-", "value *-", "value =-" -> List.of("put a space before the minus sign");

                case "value elif" -> List.of("write `else if`");
                default -> List.of();
            };
        }
    }

    /** A name that a later definition of the same structure gives. */
    record DefinedLater(Span span, String noun, String text, Span definition) implements NameError {
        @Override
        public String name() {
            return "unbound-" + noun.replace(' ', '-');
        }

        @Override
        public String message() {
            return "unbound " + noun + " `" + text + "`";
        }

        @Override
        public String caption() {
            return "not defined yet";
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(definition, "defined later, here"));
        }

        @Override
        public List<String> hints() {
            String joined =
                    switch (noun) {
                        case "value" -> ", or join the two as `let rec ... and ...`";
                        case "type" -> ", or join the two as `type ... and ...`";
                        default -> "";
                    };
            return List.of("move the definition before its use" + joined);
        }
    }

    /** A module that comes with OCaml but not with matchc. */
    record MissingStandardModule(Span span, String module) implements NameError {
        @Override
        public String name() {
            return "unsupported";
        }

        @Override
        public String message() {
            return "the module `" + module + "` is not part of matchc's library";
        }
    }

    /** A constructor or a field that the type at hand does not have. */
    record NotAMember(Span span, String noun, String path, String type, List<String> members, List<String> suggestions)
            implements NameError {
        public NotAMember {
            members = List.copyOf(members);
            suggestions = List.copyOf(suggestions);
        }

        @Override
        public String name() {
            return "unbound-" + noun.replace(' ', '-');
        }

        @Override
        public String message() {
            return "the type `" + type + "` has no " + noun + " `" + path + "`";
        }

        @Override
        public List<String> notes() {
            return members.isEmpty() ? List.of() : List.of("it has " + Wording.listed(members, "and"));
        }

        @Override
        public List<String> hints() {
            return Suggestions.didYouMean(suggestions);
        }
    }

    /** A {@code with} constraint on something that the signature does not declare. */
    record NotInSignature(Span span, String noun, String text) implements NameError {
        @Override
        public String name() {
            return "unbound-" + noun.replace(' ', '-');
        }

        @Override
        public String message() {
            return "the signature that is constrained has no " + noun + " `" + text + "`";
        }
    }

    /** A functor or a module of an abstract type where a structure is needed. */
    record NoComponents(Span span, boolean isFunctor) implements NameError {
        @Override
        public String name() {
            return "not-a-structure";
        }

        @Override
        public String message() {
            return isFunctor
                    ? "this module is a functor, so it has no components"
                    : "this module has an abstract type, so it has no components";
        }

        @Override
        public List<String> hints() {
            return isFunctor ? List.of("apply it first: `module M = " + span.text() + " (...)`") : List.of();
        }
    }

    /** A constructor where a Java class that has none is expected. */
    record NoConstructors(Span span, String type, String reason, String wanted) implements NameError {
        @Override
        public String name() {
            return "java-not-sealed";
        }

        @Override
        public String message() {
            return "the Java type `" + type + "` has no constructors: " + reason;
        }

        @Override
        public List<String> hints() {
            return List.of(
                    switch (wanted) {
                        case "[]", "::" ->
                            type.endsWith("[]")
                                    ? "an array is written `[| a; b |]`"
                                    : "only a `java.util.List` is matched as a list; copy any other collection with `Java.iterable_to_list`";
                        case "None", "Some" ->
                            "only a `java.util.Optional` is matched as an option; turn a null into one with `Java.of_nullable`";
                        default ->
                            "list its subclasses with `[@@cases \"...\", \"...\"]`, or read its getters with a record pattern";
                    });
        }
    }

    /** A label that no record has, in a program where it may mean a getter of Java's. */
    record UnknownObject(Span span, String label) implements NameError {
        @Override
        public String name() {
            return "unbound-field";
        }

        @Override
        public String message() {
            return "unbound field `" + label + "`";
        }

        @Override
        public List<String> hints() {
            return List.of("to read a getter of Java's, the object's type must be known here: annotate it");
        }
    }

    /** A declaration names a type variable that is not one of its parameters. */
    record UnboundTypeVariable(Span span, String variable) implements NameError {
        @Override
        public String name() {
            return "unbound-type-variable";
        }

        @Override
        public String message() {
            return "the type variable `" + variable + "` is not a parameter of this declaration";
        }

        @Override
        public List<String> hints() {
            return List.of("parameters stand before the name, as in `type 'a t = ...`; an exception can have none");
        }
    }

    /** A name that occurs twice where names must differ. */
    record Duplicate(
            Span span, String noun, String text, @Nullable Span earlier) implements NameError {
        @Override
        public String name() {
            return "duplicate-name";
        }

        @Override
        public String message() {
            return "the " + noun + " `" + text + "` occurs twice here";
        }

        @Override
        public List<Label> labels() {
            return earlier == null ? List.of() : List.of(new Label(earlier, "first here"));
        }

        @Override
        public List<String> hints() {
            return noun.equals("variable")
                    ? List.of("to test that two parts are equal, give them two names and add a guard")
                    : List.of();
        }
    }
}
