package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A mistake that the type checker finds. Types are held as text, as they stood at that moment. */
public sealed interface TypeError extends Diagnostic {
    /** A constructor, a type or a format with the wrong number of arguments. */
    record WrongArity(
            Span span,
            String noun,
            String path,
            int expected,
            int given,
            @Nullable Span declaration) implements TypeError {
        @Override
        public String name() {
            return "wrong-arity";
        }

        @Override
        public String message() {
            return "the " + noun + " `" + path + "` takes " + Wording.counted(expected, "argument") + " but is given "
                    + (given == 0 ? "none" : String.valueOf(given));
        }

        @Override
        public List<Label> labels() {
            return declaration == null || !declaration.file().equals(span.file())
                    ? List.of()
                    : List.of(new Label(declaration, "declared here"));
        }

        @Override
        public List<String> hints() {
            if (noun.equals("Java class")) {
                return List.of("give the type one parameter for each of the class's, as in `type 'a t = [%java ...]`");
            }
            if (given == 0 && noun.equals("type")) {
                return List.of("the arguments of a type stand before it, as in `int list` and `(int, string) result`");
            }
            if (given == 0 && noun.equals("constructor")) {
                String use = path + (expected == 1 ? " x" : " (x, ...)");
                return List.of("a constructor is not a function: write `(" + use + ")`, or `(fun x -> " + use + ")`");
            }
            return noun.equals("constructor") && expected > 1 && given == 1
                    ? List.of("write each argument out, in parentheses and with commas; a tuple will not do for them")
                    : List.of();
        }
    }

    /**
     * An application of something that is not a function, or not one of that many parameters.
     *
     * @param extra the first argument too many
     * @param onLaterLine whether that argument starts a line, as a statement would
     */
    record TooManyArguments(
            Span span, String type, int accepted, int given, Span extra, boolean onLaterLine, boolean takesTuple)
            implements TypeError {
        @Override
        public String name() {
            return accepted == 0 ? "not-a-function" : "too-many-arguments";
        }

        @Override
        public String message() {
            return accepted == 0
                    ? "this expression has type `" + type + "`, so it is not a function and cannot be applied"
                    : "this function takes " + Wording.counted(accepted, "argument") + " but is given " + given;
        }

        @Override
        public String caption() {
            return "has type `" + type + "`";
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(extra, accepted == 0 ? "applied to this" : "this argument is one too many"));
        }

        @Override
        public List<String> hints() {
            if (onLaterLine && extra.column() == 1) {
                return List.of("to begin a new top-level statement, write `let () =` or `;;` before it");
            }
            if (onLaterLine) {
                return List.of("is a `;` missing at the end of the line before?");
            }
            if (accepted == 0 && extra.text().startsWith("[")) {
                return List.of("an element is `a.(i)` in an array, `s.[i]` in a string and `List.nth l i` in a list");
            }
            if (takesTuple) {
                return List.of("it takes a tuple: put the arguments in parentheses, with commas");
            }
            return accepted == 0 ? List.of() : List.of("is a `;` missing, or parentheses around an argument?");
        }
    }

    /** An argument whose label the function does not have. */
    record WrongLabel(Span span, String label, String type) implements TypeError {
        @Override
        public String name() {
            return "wrong-label";
        }

        @Override
        public String message() {
            return "a function of type `" + type + "` takes no "
                    + (label.isEmpty()
                            ? "further argument without a label"
                            : "argument with the label `" + label + "`");
        }
    }

    /** A module with a value whose type has no name outside it. */
    record NamelessType(
            Span span, String value, String type, @Nullable Span declaration) implements TypeError {
        @Override
        public String name() {
            return "nameless-type";
        }

        @Override
        public String message() {
            return "the value `" + value + "` of this module needs a type `" + type
                    + "` that cannot be named outside it";
        }

        @Override
        public List<Label> labels() {
            return declaration == null ? List.of() : List.of(new Label(declaration, "this type"));
        }

        @Override
        public List<String> hints() {
            return List.of(
                    "give the module that declares it a name, or in a signature replace it: `include S with type "
                            + type + " := ...`");
        }
    }

    /** Functor applications whose copies of code pass the limit on their size. */
    record TooMuchCode(Span span, int limit) implements TypeError {
        @Override
        public String name() {
            return "functor-too-large";
        }

        @Override
        public String message() {
            return "with this application the copies of functors' bodies pass the limit of " + limit + " expressions";
        }

        @Override
        public List<String> hints() {
            return List.of("apply a functor once and name its result, or pass a first-class module to a function");
        }
    }

    /** An alternative of an or-pattern that lacks a variable of another. */
    record UnevenAlternatives(Span span, String variable, Span boundAt) implements TypeError {
        @Override
        public String name() {
            return "uneven-alternatives";
        }

        @Override
        public String message() {
            return "the variable `" + variable + "` must occur in every alternative of this or-pattern";
        }

        @Override
        public String caption() {
            return "does not bind `" + variable + "`";
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(boundAt, "bound here"));
        }
    }

    /** A record expression that leaves fields out. */
    record MissingFields(Span span, String type, List<String> fields) implements TypeError {
        public MissingFields {
            fields = List.copyOf(fields);
        }

        @Override
        public String name() {
            return "missing-fields";
        }

        @Override
        public String message() {
            return "this record of type `" + type + "` lacks " + (fields.size() == 1 ? "the field " : "the fields ")
                    + Wording.listed(fields, "and");
        }
    }

    /** An assignment to a field that is not mutable. */
    record ImmutableField(Span span, String field, Span declaration) implements TypeError {
        @Override
        public String name() {
            return "immutable-field";
        }

        @Override
        public String message() {
            return "the field `" + field + "` is not mutable";
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(declaration, "declared here"));
        }

        @Override
        public List<String> hints() {
            return List.of("declare it `mutable " + field + "`, or make a copy with `{ r with " + field + " = ... }`");
        }
    }

    /**
     * A value that is less polymorphic than its annotation or its field demands.
     *
     * @param restricted whether the value restriction is the cause
     */
    record NotGeneral(Span span, String variable, boolean restricted) implements TypeError {
        @Override
        public String name() {
            return "not-polymorphic";
        }

        @Override
        public String message() {
            return "this definition does not work for every type `" + variable + "`";
        }

        @Override
        public List<String> notes() {
            return List.of(
                    restricted
                            ? "only a value can be polymorphic, and this expression computes one"
                            : "another part of its type would have to be `" + variable + "` too");
        }

        @Override
        public List<String> hints() {
            return restricted ? List.of("if it is a function, give it its parameter: `fun x -> ... x`") : List.of();
        }
    }

    /** A {@code let rec} that needs a value before it has one. */
    record IllFoundedRecursion(Span span, String variable, Span use) implements TypeError {
        @Override
        public String name() {
            return "recursive-value";
        }

        @Override
        public String message() {
            return "this expression is not allowed in `let rec`: it needs `" + variable + "` before that is defined";
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(use, "used here"));
        }

        @Override
        public List<String> hints() {
            return List.of("put the use inside a function or `lazy`");
        }
    }

    /** An abbreviation that stands for a type containing itself. */
    record CyclicAbbreviation(Span span, String type) implements TypeError {
        @Override
        public String name() {
            return "cyclic-type";
        }

        @Override
        public String message() {
            return "the type abbreviation `" + type + "` is cyclic";
        }

        @Override
        public List<String> hints() {
            return List.of("a recursive type must go through a constructor or a record");
        }
    }

    /** {@code type t = u = ...} where the last part is not the definition of {@code u}. */
    record DifferentDefinition(Span span, String original) implements TypeError {
        @Override
        public String name() {
            return "different-definition";
        }

        @Override
        public String message() {
            return "this definition does not match that of `" + original + "`";
        }

        @Override
        public List<String> notes() {
            return List.of("it must repeat the same parameters, and the same constructors or fields in the same order");
        }
    }

    /** A format string that cannot be parsed. */
    record BadFormat(Span span, String conversion, Problem problem) implements TypeError {
        /** What is wrong with the conversion. */
        public enum Problem {
            UNFINISHED,
            UNKNOWN,
            TOO_WIDE
        }

        @Override
        public String name() {
            return "bad-format";
        }

        @Override
        public String message() {
            return switch (problem) {
                case UNFINISHED -> "this format ends in the middle of the conversion `" + conversion + "`";
                case UNKNOWN -> "`" + conversion + "` is not a conversion";
                case TOO_WIDE -> "the width or precision in `" + conversion + "` is too large";
            };
        }

        @Override
        public List<String> hints() {
            return List.of("the conversions are %d %i %u %x %X %o %s %S %c %C %b %B %f %F %e %E %g %G %h %a %t and %!;"
                    + " write %% for a per cent sign");
        }
    }

    /** A construct in a place where it is not allowed. */
    record Misplaced(Span span, What what) implements TypeError {
        /** The rule that is broken. */
        public enum What {
            EXCEPTION_PATTERN(
                    "exception-pattern",
                    "an `exception` pattern can only be a whole clause of a `match`, or an alternative of one"),
            ONLY_EXCEPTION_CASES(
                    "exception-pattern", "this `match` has no clause for a value; use `try` to handle only exceptions"),
            RECURSIVE_PATTERN("recursive-value", "only a variable can stand on the left of `let rec`"),
            INLINE_RECORD(
                    "inline-record",
                    "an inline record cannot be used on its own: only its fields can, or its constructor around it"),
            NOT_INLINE_RECORD("inline-record", "this constructor takes an inline record, written in braces"),
            PRIVATE_TYPE(
                    "private-type", "the type is `private`, so its values can be matched but not built or changed"),
            NOT_AN_EXCEPTION(
                    "not-an-exception", "this constructor belongs to another type than the one that is extended"),
            NOT_EXTENSIBLE(
                    "not-extensible",
                    "only a type that is declared as `..`, and not `private`, can be given constructors"),
            RENAMING_IN_SIGNATURE(
                    "syntax", "a signature gives a constructor's arguments, and cannot say that it renames another"),
            SUBSTITUTED_DEFINITION("syntax", "`:=` can only name another type, and cannot define a new one"),
            OTHER_RESULT("constructor-result", "a constructor must build the type that it belongs to"),
            NOT_A_VARIANT(
                    "not-a-variant",
                    "this must be a polymorphic variant type that is already defined and lists all its tags"),
            TAG_NOT_ALLOWED("variant-type", "this tag is required, but is not among those that the type allows"),
            LABEL_ORDER(
                    "wrong-label",
                    "this function's type is known only from another call, so its arguments must have the same labels in the same order; or give it an annotation"),
            SAME_HASH(
                    "variant-type",
                    "two tags of this type have the same hash, by which OCaml tells tags apart; rename one"),
            TAG_TWICE("variant-type", "a tag occurs twice in this type, with different arguments"),
            CONJUNCTIVE_TAG("variant-type", "a tag that is required can have only one type of argument"),
            IRREGULAR_TYPE("cyclic-type", "a recursive abbreviation must use itself with its own parameters"),
            WRONG_VARIANCE(
                    "variance",
                    "the definition does not have the variance or the injectivity that this parameter is marked with"),
            UNDETERMINED_VARIABLE(
                    "variance", "a type variable of this definition cannot be deduced from its parameters"),
            NOT_A_WRAPPER(
                    "representation",
                    "only a type with one constructor of one argument, or with one immutable field, can be `[@@unboxed]`"),
            NOT_IMMEDIATE(
                    "representation",
                    "only a type such as `int` or `bool`, whose values hold nothing, can be `[@@immediate]`"),
            EXISTENTIAL_IN_LET(
                    "existential-type",
                    "this pattern binds a module or an existential type, which needs a `match` or a local `let`"),
            EXISTENTIAL_NAMES(
                    "existential-type",
                    "name all the existential types of the constructor, and use the names in an annotation of its argument"),
            NOT_UNIVERSAL("not-polymorphic", "this annotation gives a type to a variable that it quantifies"),
            UNKNOWN_PACKAGE(
                    "package-type",
                    "the module type of this first-class module is not known; write it as `(module M : S)` or `(val e : S)`"),
            PACKAGE_VARIABLES(
                    "package-type",
                    "the type of this first-class module has type variables; name them with `(type a)`"),
            PACKAGE_CONSTRAINT(
                    "package-type",
                    "a package type can constrain only an abstract type without parameters of its module type"),
            FRESH_TYPES("generative", "this makes new types each time, which a functor can do only if it takes `()`"),
            ALIAS_OF_PARAMETER(
                    "module-alias",
                    "a signature cannot have an alias of a functor's parameter or application; use `module type of`"),
            NOT_A_FUNCTOR("not-a-functor", "this module is not a functor, so it cannot be applied"),
            GENERATIVE_ARGUMENT("generative", "this functor is generative, so it can only be applied to `()`"),
            UNSAFE_RECURSION(
                    "recursive-module",
                    "this recursive module is needed to define itself; one module of the cycle must have only functions as values"),
            NO_IMPLEMENTATION(
                    "no-implementation", "this needs a definition from a module that has only an `.mli` file"),
            EXTERNAL_VALUE(
                    "java-signature", "an `external` must be a function; a method without parameters takes `unit`"),
            JAVA_TYPE(
                    "java-type",
                    "`[%java ...]` can only be the whole definition of a type, as in `type t = [%java \"demo.T\"]`");

            private final String diagnostic;
            private final String message;

            What(String diagnostic, String message) {
                this.diagnostic = diagnostic;
                this.message = message;
            }

            public Rejection at(Span span) {
                return new Rejection(new Misplaced(span, this));
            }
        }

        @Override
        public String name() {
            return what.diagnostic;
        }

        @Override
        public String message() {
            return what.message;
        }
    }
}
