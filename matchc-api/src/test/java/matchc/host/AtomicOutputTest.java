package matchc.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicOutputTest {
    private static final byte[] NEW = {'n'};

    @TempDir
    Path directory;

    private String[] listing() {
        return directory.toFile().list();
    }

    @Test
    void writesDeletesAndLeavesWhatIsUnchanged() throws IOException {
        Path same = Files.setLastModifiedTime(Files.write(directory.resolve("same"), NEW), FileTime.fromMillis(0));
        Path stale = Files.writeString(directory.resolve("stale"), "old");
        AtomicOutput.replace(Map.of(same, NEW, directory.resolve("a/b/new"), NEW), List.of(stale));
        assertThat(listing()).containsExactlyInAnyOrder("same", "a");
        assertThat(directory.resolve("a/b/new")).hasContent("n");
        assertThat(Files.getLastModifiedTime(same).toMillis()).isZero();
    }

    @Test
    void aFailureWhileStagingChangesNothing() throws IOException {
        Path earlier = Files.writeString(directory.resolve("a"), "old");
        Path blocked = Files.createDirectory(directory.resolve("z"));
        Map<Path, byte[]> files = new TreeMap<>(Map.of(earlier, NEW, directory.resolve("b/c"), NEW, blocked, NEW));
        assertThatIOException().isThrownBy(() -> AtomicOutput.replace(files, List.of()));
        assertThat(listing()).containsExactlyInAnyOrder("a", "z");
        assertThat(earlier).hasContent("old");
    }

    /** Staging the last file makes a directory where the one before it is to go. */
    @Test
    void aFailureWhileRenamingPutsAllBack() throws IOException {
        Path earlier = Files.writeString(directory.resolve("a"), "old");
        Path stale = Files.writeString(directory.resolve("stale"), "old");
        Map<Path, byte[]> files =
                new TreeMap<>(Map.of(earlier, NEW, directory.resolve("b"), NEW, directory.resolve("b/c"), NEW));
        assertThatIOException().isThrownBy(() -> AtomicOutput.replace(files, List.of(stale)));
        assertThat(listing()).containsExactlyInAnyOrder("a", "stale");
        assertThat(earlier).hasContent("old");
        assertThat(stale).hasContent("old");
    }
}
