package matchc.frontend.types;

import org.jspecify.annotations.Nullable;

/**
 * A fact that holds in a part of the program only: in a clause whose pattern has a GADT's constructor, or in the body of
 * a recursive module. While it is in force, {@link Type#expanded()} sees through its subject.
 *
 * @param subject a variable, or a declared type applied to its own parameters
 */
public record Equation(Type subject, Type meaning) {
    public void assume() {
        set(meaning);
    }

    public void retract() {
        set(null);
    }

    private void set(@Nullable Type value) {
        if (subject instanceof Type.Variable variable) {
            variable.assume(value);
        } else {
            ((Type.Constructed) subject).declaration().assume(value);
        }
    }
}
