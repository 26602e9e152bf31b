import java.util.List;
import java.util.Optional;

public sealed interface Query {
    record And(List<Query> parts) implements Query {}

    record Or(List<Query> parts) implements Query {}

    record Field(Optional<String> owner, String name) implements Query {}

    record In(int[] keys) implements Query {}

    record Sum(long value) implements Query {}
}
