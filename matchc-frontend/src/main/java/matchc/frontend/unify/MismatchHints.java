package matchc.frontend.unify;

import java.util.Set;
import java.util.regex.Pattern;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.source.Span;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected.Reason;
import org.jspecify.annotations.Nullable;

/** Recognises the usual slips behind a mismatch, by the two types and the code around them. */
record MismatchHints(Span span, Type found, Expected expected, Clash clash) {
    private static final Set<String> INT_OPERATORS = Set.of("+", "-", "*", "/");
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

    /** Code that ends in a field or an index. */
    private static final Pattern ACCESS = Pattern.compile("[\\w.']+\\.(?:[a-z_][\\w']*|\\(.*\\))");

    /** The way out of one of the usual slips, if this looks like one. */
    @Nullable
    String hint() {
        Type wanted = expected.type().expanded();
        Type given = found.expanded();
        String operatorHint = operatorHint(wanted, given);
        if (operatorHint != null) {
            return operatorHint;
        }
        String javaHint = JavaHints.of(clash.expected(), clash.found());
        if (javaHint != null) {
            return javaHint;
        }
        if (expected.reason() == Reason.MISSING_ELSE && !(given instanceof Type.Arrow)) {
            return "add an `else` branch";
        }
        if (given instanceof Type.Arrow arrow) {
            return functionHint(wanted, arrow);
        }
        if (wanted.is(Predefined.UNIT)) {
            return given.is(Predefined.BOOL) && span.text().contains(" = ")
                    ? "`=` compares; assign with `:=` to a reference and with `<-` to a field or an element"
                    : "drop the value with `ignore` if it is not needed";
        }
        if (wanted.is(Predefined.FORMAT6) && given.is(Predefined.STRING)) {
            return "a format must be a literal; print a string with the format \"%s\"";
        }
        if (wraps(given, "ref", wanted)) {
            return "read the reference with `!`";
        }
        if (wraps(wanted, "ref", given)) {
            return "make a reference with `ref`";
        }
        if (wraps(wanted, "option", given)) {
            return "wrap the value in `Some`";
        }
        if (wraps(given, "option", wanted)) {
            return "match on the option to handle `None`";
        }
        if (given instanceof Type.Tuple && expected.reason() == Reason.ARGUMENT) {
            return "arguments are separated by spaces and the elements of a list by `;`: a comma makes a tuple";
        }
        if (given instanceof Type.Tuple && expected.reason() == Reason.FIELD) {
            return "fields are separated by `;`: a comma makes a tuple";
        }
        if (given.is(Predefined.LIST)
                && wanted.is(Predefined.LIST)
                && clash.found().expanded() instanceof Type.Tuple
                && !(clash.expected().expanded() instanceof Type.Tuple)) {
            return "the elements of a list are separated by `;`: a comma makes a tuple";
        }
        return conversionHint(wanted, given);
    }

    private @Nullable String operatorHint(Type wanted, Type given) {
        Span source = expected.source();
        if (expected.reason() != Reason.ARGUMENT || source == null) {
            return null;
        }
        String operator = source.text();
        if (INT_OPERATORS.contains(operator) && given.is(Predefined.FLOAT)) {
            return "`" + operator + "` works on `int`; for `float` use `" + operator + ".`";
        }
        if (operator.equals("+") && given.is(Predefined.STRING)) {
            return "join strings with `^`";
        }
        if (operator.equals("+") && given.is(Predefined.LIST)) {
            return "join lists with `@`";
        }
        if (operator.equals("=") && wraps(wanted, "ref", given)) {
            return "`=` compares: assign to a reference with `:=`, or read it with `!`";
        }
        if (ORDERINGS.contains(operator) && wanted.is(Predefined.BOOL) && expected.position() == 2) {
            return "comparisons do not chain: write `a < b && b < c`";
        }
        if (operator.equals("@") && !given.is(Predefined.LIST)) {
            return given.is(Predefined.STRING)
                    ? "join strings with `^`"
                    : "`@` joins two lists; a list of one element is `[ x ]`";
        }
        if (operator.startsWith(".(")
                && (given.is(Predefined.STRING) || given.is(Predefined.LIST))
                && expected.position() == 1) {
            return given.is(Predefined.STRING)
                    ? "a character of a string is `s.[i]`"
                    : "an element of a list is `List.nth l i`; an array is written `[| a; b |]`";
        }
        if (operator.startsWith(".[") && given.is(Predefined.ARRAY) && expected.position() == 1) {
            return "an element of an array is `a.(i)`";
        }
        if (operator.equals(":=")
                && expected.position() == 1
                && ACCESS.matcher(span.text()).matches()) {
            return "`:=` sets a reference; an element or a mutable field is set with `<-`";
        }
        if (given.is(Predefined.UNIT) && source.start() > span.start() && !wanted.is(Predefined.UNIT)) {
            return "a call binds tighter than an operator: `f a " + operator + " b` means `(f a) " + operator + " b`";
        }
        if (operator.equals("!") && given.is(Predefined.BOOL)) {
            return "`!` reads a reference; negate with `not`";
        }
        if (operator.equals("-") && expected.position() == 1 && given instanceof Type.Arrow) {
            return "a negative argument needs parentheses: `f (-1)`";
        }
        String plain = operator.substring(0, Math.max(0, operator.length() - 1));
        if (operator.endsWith(".") && INT_OPERATORS.contains(plain) && given.is(Predefined.INT)) {
            return conversionHint(wanted, given) + ", or use `" + plain + "` for `int`";
        }
        return null;
    }

    private @Nullable String functionHint(Type wanted, Type.Arrow given) {
        if (span.text().startsWith("fun ") || span.text().startsWith("function")) {
            return null;
        }
        int missing = 0;
        Type result = given;
        while (result instanceof Type.Arrow arrow) {
            result = arrow.result().expanded();
            missing++;
        }
        if (!Type.sameShape(result, wanted)) {
            return null;
        }
        if (missing == 1 && !given.label().isNone() && !given.label().isOptional()) {
            return "this is a function that needs its argument `"
                    + given.label().text() + "`";
        }
        return missing == 1 && given.parameter().is(Predefined.UNIT)
                ? "this is a function: apply it to `()`"
                : "this is a function that needs " + Wording.counted(missing, "more argument");
    }

    private static boolean wraps(Type container, String name, Type content) {
        return container instanceof Type.Constructed use
                && use.declaration().name().equals(name)
                && use.arguments().size() == 1
                && (Type.sameShape(use.arguments().get(0).expanded(), content)
                        || Expected.isUnknown(use.arguments().get(0)))
                && !Type.sameShape(container, content);
    }

    private @Nullable String conversionHint(Type wanted, Type given) {
        if (!(wanted instanceof Type.Constructed to && given instanceof Type.Constructed from)) {
            return null;
        }
        String code = span.text();
        return switch (from.declaration().name() + " to " + to.declaration().name()) {
            case "int to float" -> code.matches("-?[0-9]+") ? "write `" + code + ".0`" : "convert with `float_of_int`";
            case "float to int" -> "convert with `int_of_float`";
            case "int to string" -> "convert with `string_of_int`";
            case "float to string" -> "convert with `string_of_float`";
            case "bool to string" -> "convert with `string_of_bool`";
            case "char to int" -> "convert with `Char.code`";
            case "int to char" -> "convert with `Char.chr`";
            case "char to string" -> "a string stands in double quotes; convert a `char` with `String.make 1`";
            case "string to char" -> "a `char` stands in single quotes";
            case "string to bytes" -> "strings cannot be changed; copy one with `Bytes.of_string`";
            case "bytes to string" -> "convert with `Bytes.to_string`";
            case "list to array" -> "an array is written `[| a; b |]`; convert with `Array.of_list`";
            case "array to list" -> "convert with `Array.to_list`";
            default -> null;
        };
    }
}
