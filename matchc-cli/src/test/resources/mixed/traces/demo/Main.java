package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import matchc.runtime.MlList;

/** Each public method is a scenario, and runs in a class loader of its own. */
public class Main {
    /** The places in ML that the exception passes, innermost first. */
    private static List<String> places(Runnable code) {
        try {
            code.run();
            return List.of("nothing");
        } catch (RuntimeException thrown) {
            return Stream.of(thrown.getStackTrace())
                    .filter(frame -> String.valueOf(frame.getFileName()).endsWith(".ml") && frame.getLineNumber() > 0)
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .toList();
        }
    }

    public static Object innermostOwnLines() {
        List<String> found = new ArrayList<>();
        for (Runnable code : List.<Runnable>of(
                () -> Lines.column(6, new long[8]),
                () -> Lines.column(8, new long[8]),
                () -> Lines.inlined(0),
                () -> Lines.passed_on(0),
                () -> Lines.raised_in_try(0),
                () -> Lines.raised_in_try(1),
                () -> Lines.raised_in_try(2),
                () -> Lines.two_calls(0),
                () -> Lines.two_calls(1),
                () -> Lines.other_file(0),
                () -> Lines.other_file(-1),
                () -> Lines.in_closure(MlList.copyOf(List.of(0L))),
                () -> Lines.shared(),
                () -> Lines.nested(0, 1))) {
            found.add(places(code).stream()
                    .filter(place -> place.startsWith("lines.ml") || place.startsWith("helper.ml"))
                    .findFirst()
                    .orElse("none")
                    .replace("lines.ml:", ""));
        }
        return found;
    }

    public static Object libraryFrame() {
        return places(() -> Lines.raised_in_try(2)).get(0);
    }
}
