package matchc.backend.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScopeTest {
    @Test
    void namesAreSpelledAsTheManualSays() {
        Scope scope = Scope.ofMembers("toString");
        assertThat(Stream.of("Set.insert", "x'", "+!", "default", "toString", "_")
                        .map(scope::claim))
                .containsExactly("Set_insert", "x_prime", "op_plus_bang", "default_", "toString_2", "__");
    }

    @Test
    void aSuffixNeverTakesANameThatIsInUse() {
        Scope scope = Scope.ofMembers("");
        assertThat(Stream.of("f_2", "f", "f", "f_3", "x_prime", "x'").map(scope::claim))
                .containsExactly("f_2", "f", "f_3", "f_3_2", "x_prime", "x_prime_2");
    }

    @Test
    void classesDifferByMoreThanCaseAndThreeFitInAFileName() {
        Scope scope = Scope.ofClasses();
        assertThat(Stream.of("Node", "NODE", "record").map(scope::claim)).containsExactly("Node", "NODE_2", "record_");
        String first = scope.claim("a".repeat(300) + "b");
        String second = scope.claim("a".repeat(300) + "c");
        assertThat(second).isNotEqualTo(first);
        assertThat(String.join("$", second, second, second) + ".class").hasSizeLessThan(256);
    }

    @Test
    void aPackageIsOneThatTheJvmLoadsAndJavaCanName() {
        assertThat(Stream.of("demo", "demo.ml_rules", "javax.x", "matchc")).allMatch(Scope::isPackageName);
        assertThat(Stream.of("java", "java.util", "matchc.runtime", "a..b", "a.", "a.new", "1a", "a-b"))
                .noneMatch(Scope::isPackageName);
    }
}
