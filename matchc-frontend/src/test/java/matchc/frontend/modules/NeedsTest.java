package matchc.frontend.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.frontend.Frontend;
import matchc.frontend.source.SourceFile;
import org.junit.jupiter.api.Test;

class NeedsTest {
    private static List<String> places(String source) {
        return new Frontend((phase, nanos) -> {})
                .check(List.of(new SourceFile("t.ml", source))).stream()
                        .map(error -> error.span().line() + " " + error.span().text())
                        .toList();
    }

    @Test
    void aFileIsToldAllThatItNeedsOnceEach() {
        assertThat(places("""
        let a = Dynlink.loadfile
        class c = object end
        let b = Dynlink.is_native, new c
        let%test "x" = Event.always 1
        """)).containsExactlyInAnyOrder("1 Dynlink", "2 class", "4 %", "4 Event");
    }

    @Test
    void aModuleOfTheFilesOwnIsNoNeed() {
        assertThat(places("module Event = struct let x = 1 end\nlet y = Event.x, Dynlink.is_native"))
                .containsExactly("2 Dynlink");
    }
}
