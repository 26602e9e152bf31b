package matchc.frontend.project;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** Why a grammar gives no ML, or a doubt that its generator has. */
public sealed interface GeneratorProblem extends Diagnostic {
    /** The generator is not installed. */
    record Missing(Span span, String program) implements GeneratorProblem {
        @Override
        public String name() {
            return "missing-generator";
        }

        @Override
        public String message() {
            return "this file needs `" + program + "`, which is not on the PATH";
        }

        @Override
        public List<String> hints() {
            return List.of("install OCaml, or run `" + program + "` elsewhere and compile what it writes");
        }
    }

    /** What the generator said. */
    record Complaint(Span span, String program, String text, boolean fatal) implements GeneratorProblem {
        @Override
        public String name() {
            return "grammar";
        }

        @Override
        public String message() {
            return "`" + program + "` says: " + text;
        }

        @Override
        public Severity severity() {
            return fatal ? Severity.ERROR : Severity.WARNING;
        }

        @Override
        public List<String> hints() {
            return fatal && program.equals("ocamlyacc")
                    ? List.of("if this is a grammar for Menhir, run `menhir` on it and compile what that writes")
                    : List.of();
        }
    }
}
