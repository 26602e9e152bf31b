package ocse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.Verifier.Rule;
import ocse.Verifier.Violation;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/** Checks the rules that relate a function's conts to each other: its edges, and where its variables are bound. */
final class FlowChecker {
    private final Function function;
    private final List<Violation> violations;
    private boolean isGraph = true;

    FlowChecker(Function function, List<Violation> violations) {
        this.function = function;
        this.violations = violations;
    }

    void check() {
        checkEntryAndExit();
        function.conts().forEach((label, cont) -> checkEdges(site(label), cont.term()));
        Map<Var, Label> binders = checkDistinctVariables();
        if (isGraph) {
            checkDominance(binders);
        }
    }

    private void checkEntryAndExit() {
        if (!function.conts().containsKey(function.entry())) {
            isGraph = false;
            violations.add(new Violation(Rule.ENTRY_AND_EXIT, function.name(), null, "the entry has no cont"));
        }
        if (function.conts().containsKey(function.tail())) {
            isGraph = false;
            site(function.tail()).report(Rule.ENTRY_AND_EXIT, "the tail stands for returning and cannot have a cont");
        }
    }

    private void checkEdges(Site site, Term term) {
        if (!(term instanceof Term.Continue step)) {
            for (Label target : term.successors()) {
                checkArity(site, target, 0, Rule.BRANCH_TARGET, "a branch passes");
            }
            return;
        }
        Rule rule = step.next().equals(function.tail()) ? Rule.RETURN_ARITY : Rule.ARITIES_MATCH;
        checkArity(site, step.next(), step.expr().arity(), rule, "the expression gives");
        Label handler = step.handler();
        if (function.tail().equals(handler)) {
            site.report(Rule.HANDLER_ARITY, "the tail cannot be a handler");
        } else if (handler != null) {
            checkArity(site, handler, 1, Rule.HANDLER_ARITY, "a handler gets");
        }
    }

    private void checkArity(Site site, Label target, int passed, Rule rule, String source) {
        Cont cont = function.conts().get(target);
        boolean returns = target.equals(function.tail());
        if (cont == null && !returns) {
            isGraph = false;
            site.report(Rule.DEFINED_LABEL, "no cont has the label " + target);
            return;
        }
        if (target.equals(function.entry())) {
            site.report(Rule.NO_JUMP_TO_ENTRY, target + " is the entry, which only a call may enter");
            return;
        }
        int expected = cont == null ? 1 : cont.parameters().size();
        if (passed != expected) {
            String name = returns ? "returning" : target.toString();
            site.report(rule, source + " " + Site.count(passed, "value") + ", but " + name + " takes " + expected);
        }
    }

    private Map<Var, Label> checkDistinctVariables() {
        Map<Var, Label> binders = new HashMap<>();
        function.conts().forEach((label, cont) -> {
            for (Var parameter : cont.parameters()) {
                Label earlier = binders.putIfAbsent(parameter, label);
                if (earlier != null) {
                    isGraph = false;
                    site(label).report(Rule.DISTINCT_VARIABLES, parameter + " is already bound by " + earlier);
                }
            }
        });
        return binders;
    }

    private void checkDominance(Map<Var, Label> binders) {
        FlowGraph graph = FlowGraph.of(function);
        Dominators dominators = Dominators.of(graph);
        function.conts().forEach((label, cont) -> {
            int use = graph.node(label);
            for (Atom operand : cont.term().operands()) {
                if (!(operand instanceof Var used)) {
                    continue;
                }
                Label binder = binders.get(used);
                if (binder == null) {
                    site(label).report(Rule.DEFINITIONS_DOMINATE_USES, "no cont binds " + used);
                } else if (use >= 0 && (graph.node(binder) < 0 || !dominators.dominates(graph.node(binder), use))) {
                    String message = "a path leads here without passing " + binder + ", which binds " + used;
                    site(label).report(Rule.DEFINITIONS_DOMINATE_USES, message);
                }
            }
        });
    }

    private Site site(Label label) {
        return new Site(function.name(), label, violations);
    }
}
