package matchc.backend.jvm;

/** A place in a method that jumps can lead to. */
public final class Target {
    final org.objectweb.asm.Label label = new org.objectweb.asm.Label();
    boolean used;

    /** Says that a jump from further on may lead here. */
    public void expectJump() {
        used = true;
    }
}
