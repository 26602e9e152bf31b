package ocse.ir;

import org.jspecify.annotations.Nullable;

/**
 * Names a cont within one function.
 *
 * @param id what tells labels apart; small, since analyses index arrays by it
 * @param name a hint for people, or empty
 */
public record Label(int id, String name) implements Comparable<Label> {
    public Label {
        if (id < 0) {
            throw new IllegalArgumentException("negative label " + id);
        }
    }

    @Override
    public int compareTo(Label other) {
        return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label label && id == label.id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "k" + id : name;
    }
}
