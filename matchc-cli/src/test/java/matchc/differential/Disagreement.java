package matchc.differential;

import java.util.List;
import java.util.stream.IntStream;

/** A match on which matchc and OCaml differ. */
record Disagreement(Setting setting, Match match, String expected, String actual) {
    /** How many simpler matches are tried in one program. */
    private static final int CANDIDATES = 60;

    /** The disagreements among matches, given what OCaml does with each. */
    static List<Disagreement> among(Setting setting, List<Match> matches, List<String> expected) throws Exception {
        List<String> actual = setting.behaviour(matches);
        return IntStream.range(0, matches.size())
                .filter(index -> !expected.get(index).equals(Ocaml.CRASHED)
                        && !expected.get(index).equals(actual.get(index)))
                .mapToObj(
                        index -> new Disagreement(setting, matches.get(index), expected.get(index), actual.get(index)))
                .toList();
    }

    /** A disagreement on a match that no single step can simplify. */
    Disagreement shrunk(Ocaml ocaml) throws Exception {
        List<Match> simpler = match.simpler();
        for (int start = 0; start < simpler.size(); start += CANDIDATES) {
            List<Match> candidates = simpler.subList(start, Math.min(start + CANDIDATES, simpler.size()));
            List<Disagreement> found = among(setting, candidates, ocaml.behaviour(candidates));
            if (!found.isEmpty()) {
                return found.get(0).shrunk(ocaml);
            }
        }
        return this;
    }

    @Override
    public String toString() {
        return "\nAt " + setting + ", after differential/prelude.ml:\n" + match.text() + "ocaml:  " + expected
                + "\nmatchc: " + actual + "\n";
    }
}
