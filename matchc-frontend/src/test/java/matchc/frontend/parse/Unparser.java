package matchc.frontend.parse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Parameter;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.Step;
import matchc.frontend.syntax.TypeExpr;

/** Writes a tree back as OCaml with every compound in parentheses, so that a test can see how it was grouped. */
final class Unparser {
    private Unparser() {}

    static String expr(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return literal(constant.literal());
        } else if (expr instanceof Expr.Variable variable) {
            return value(variable.path().text());
        } else if (expr instanceof Expr.Block block) {
            String text = expr(block.result());
            for (int index = block.steps().size() - 1; index >= 0; index--) {
                text = "(" + step(block.steps().get(index)) + " " + text + ")";
            }
            return text;
        } else if (expr instanceof Expr.Fun fun) {
            return "(fun " + join(fun.parameters(), " ", Unparser::parameter) + " -> " + expr(fun.body()) + ")";
        } else if (expr instanceof Expr.Function function) {
            return "(function " + cases(function.cases()) + ")";
        } else if (expr instanceof Expr.AbstractTypes types) {
            return "(fun (type " + join(types.types(), " ", Name::text) + ") -> " + expr(types.body()) + ")";
        } else if (expr instanceof Expr.Apply apply) {
            StringBuilder text = new StringBuilder("(" + expr(apply.function()));
            for (int i = 0; i < apply.arguments().size(); i++) {
                text.append(' ')
                        .append(label(apply.labels().get(i)))
                        .append(expr(apply.arguments().get(i)));
            }
            return text + ")";
        } else if (expr instanceof Expr.Tag tag) {
            return tag.argument() == null
                    ? "`" + tag.tag().text()
                    : "(`" + tag.tag().text() + " " + expr(tag.argument()) + ")";
        } else if (expr instanceof Expr.Coerce coerce) {
            return "(" + expr(coerce.expr()) + (coerce.from() == null ? "" : " : " + type(coerce.from())) + " :> "
                    + type(coerce.to()) + ")";
        } else if (expr instanceof Expr.Pack pack) {
            return "(module " + pack.module().span().text() + ")";
        } else if (expr instanceof Expr.Match match) {
            return "(match " + expr(match.scrutinee()) + " with " + cases(match.cases()) + ")";
        } else if (expr instanceof Expr.Try attempt) {
            return "(try " + expr(attempt.body()) + " with " + cases(attempt.handlers()) + ")";
        } else if (expr instanceof Expr.Tuple tuple) {
            return "(" + join(tuple.elements(), ", ", Unparser::expr) + ")";
        } else if (expr instanceof Expr.Construct construct) {
            String name = construct.constructor().text();
            return construct.argument() == null ? name : "(" + name + " " + expr(construct.argument()) + ")";
        } else if (expr instanceof Expr.ListOf list) {
            return list.tail() == null
                    ? "[" + join(list.elements(), "; ", Unparser::expr) + "]"
                    : "(" + join(list.elements(), " :: ", Unparser::expr) + " :: " + expr(list.tail()) + ")";
        } else if (expr instanceof Expr.ArrayOf array) {
            return "[|" + join(array.elements(), "; ", Unparser::expr) + "|]";
        } else if (expr instanceof Expr.RecordOf record) {
            return "{" + (record.base() == null ? "" : expr(record.base()) + " with ")
                    + join(record.fields(), "; ", field -> field.field().text() + " = " + expr(field.value())) + "}";
        } else if (expr instanceof Expr.GetField get) {
            return "(" + subject(get.record()) + "." + get.field().text() + ")";
        } else if (expr instanceof Expr.SetField set) {
            return "(" + subject(set.record()) + "." + set.field().text() + " <- " + expr(set.value()) + ")";
        } else if (expr instanceof Expr.If chain) {
            return "("
                    + join(
                            chain.branches(),
                            " else ",
                            arm -> "if " + expr(arm.condition()) + " then " + expr(arm.then()))
                    + (chain.otherwise() == null ? "" : " else " + expr(chain.otherwise())) + ")";
        } else if (expr instanceof Expr.While loop) {
            return "(while " + expr(loop.condition()) + " do " + expr(loop.body()) + " done)";
        } else if (expr instanceof Expr.For loop) {
            return "(for " + loop.index().text() + " = " + expr(loop.first()) + (loop.upward() ? " to " : " downto ")
                    + expr(loop.last()) + " do " + expr(loop.body()) + " done)";
        } else if (expr instanceof Expr.Constraint constraint) {
            return "(" + expr(constraint.expr()) + " : " + type(constraint.type()) + ")";
        } else if (expr instanceof Expr.Assert assertion) {
            return "(assert " + expr(assertion.condition()) + ")";
        }
        return "(lazy " + expr(((Expr.Lazy) expr).body()) + ")";
    }

    private static String label(ArgumentLabel label) {
        return label.isNone() ? "" : label.text() + ":";
    }

    private static String parameter(Parameter parameter) {
        String pattern = pattern(parameter.pattern());
        return label(parameter.label())
                + (parameter.fallback() == null ? pattern : "(" + pattern + " = " + expr(parameter.fallback()) + ")");
    }

    private static String subject(Expr record) {
        return record instanceof Expr.Constant || record instanceof Expr.Construct
                ? "(" + expr(record) + ")"
                : expr(record);
    }

    private static String step(Step step) {
        if (step instanceof Step.Evaluate evaluate) {
            return expr(evaluate.expr()) + ";";
        } else if (step instanceof Step.Let let) {
            return (let.recursive() ? "let rec " : "let ")
                    + join(
                            let.bindings(),
                            " and ",
                            binding -> pattern(binding.pattern()) + " = " + expr(binding.value()))
                    + " in";
        } else if (step instanceof Step.Open open) {
            return "let open " + open.module().span().text() + " in";
        }
        return step.span().text() + " in";
    }

    private static String cases(List<Clause> cases) {
        return join(
                cases,
                " | ",
                clause -> pattern(clause.pattern())
                        + (clause.guard() == null ? "" : " when " + expr(clause.guard()))
                        + " -> " + (clause.body() == null ? "." : expr(clause.body())));
    }

    static String pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Variable variable) {
            return value(variable.name().text());
        } else if (pattern instanceof Pattern.Alias alias) {
            return "(" + pattern(alias.pattern()) + " as " + alias.name().text() + ")";
        } else if (pattern instanceof Pattern.Constant constant) {
            return literal(constant.literal());
        } else if (pattern instanceof Pattern.CharRange range) {
            return "('" + range.first() + "'..'" + range.last() + "')";
        } else if (pattern instanceof Pattern.Tuple tuple) {
            return "(" + join(tuple.elements(), ", ", Unparser::pattern) + ")";
        } else if (pattern instanceof Pattern.Construct construct) {
            String name = construct.constructor().text();
            return construct.argument() == null ? name : "(" + name + " " + pattern(construct.argument()) + ")";
        } else if (pattern instanceof Pattern.ListOf list) {
            return list.tail() == null
                    ? "[" + join(list.elements(), "; ", Unparser::pattern) + "]"
                    : "(" + join(list.elements(), " :: ", Unparser::pattern) + " :: " + pattern(list.tail()) + ")";
        } else if (pattern instanceof Pattern.ArrayOf array) {
            return "[|" + join(array.elements(), "; ", Unparser::pattern) + "|]";
        } else if (pattern instanceof Pattern.RecordOf record) {
            return "{" + join(record.fields(), "; ", field -> field.field().text() + " = " + pattern(field.pattern()))
                    + "}";
        } else if (pattern instanceof Pattern.Or or) {
            return "(" + join(or.alternatives(), " | ", Unparser::pattern) + ")";
        } else if (pattern instanceof Pattern.Constraint constraint) {
            return "(" + pattern(constraint.pattern()) + " : " + type(constraint.type()) + ")";
        } else if (pattern instanceof Pattern.Lazy lazy) {
            return "(lazy " + pattern(lazy.pattern()) + ")";
        } else if (pattern instanceof Pattern.Raised raised) {
            return "(exception " + pattern(raised.pattern()) + ")";
        } else if (pattern instanceof Pattern.Tag tag) {
            return tag.argument() == null
                    ? "`" + tag.tag().text()
                    : "(`" + tag.tag().text() + " " + pattern(tag.argument()) + ")";
        } else if (pattern instanceof Pattern.TagsOf tags) {
            return "#" + tags.type().text();
        } else if (pattern instanceof Pattern.Unpack unpack) {
            return "(module " + unpack.name().text() + ")";
        } else if (pattern instanceof Pattern.Open open) {
            return open.module().text() + ".(" + pattern(open.pattern()) + ")";
        }
        return "_";
    }

    static String type(TypeExpr type) {
        if (type instanceof TypeExpr.Arrow arrow) {
            return "(" + label(arrow.label()).replace("~", "") + type(arrow.parameter()) + " -> " + type(arrow.result())
                    + ")";
        } else if (type instanceof TypeExpr.Tuple tuple) {
            return "(" + join(tuple.elements(), " * ", Unparser::type) + ")";
        } else if (type instanceof TypeExpr.Named named && !named.arguments().isEmpty()) {
            return "((" + join(named.arguments(), ", ", Unparser::type) + ") "
                    + named.path().text() + ")";
        } else if (type instanceof TypeExpr.Alias alias) {
            return "(" + type(alias.type()) + " as '" + alias.variable().text() + ")";
        }
        return type.span().text();
    }

    private static String literal(Literal literal) {
        if (literal instanceof Literal.Char character) {
            return "'" + character.value() + "'";
        } else if (literal instanceof Literal.Text string) {
            return '"' + string.value() + '"';
        }
        String number = literal instanceof Literal.Int integer
                ? Long.toString(integer.value())
                : Double.toString(((Literal.Real) literal).value());
        return number.startsWith("-") ? "(" + number + ")" : number;
    }

    private static String value(String name) {
        return name.matches("[\\w.']*\\w'*") && !name.matches("mod|or|lsl|land") ? name : "( " + name + " )";
    }

    private static <T> String join(List<T> items, String separator, Function<T, String> show) {
        return items.stream().map(show).collect(Collectors.joining(separator));
    }
}
