package matchc.backend.jvm;

/** Names a field. */
public record JvmField(JvmType owner, String name, JvmType type) {}
