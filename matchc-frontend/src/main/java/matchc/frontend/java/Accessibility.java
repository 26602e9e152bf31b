package matchc.frontend.java;

import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;

/** What the generated classes, which are in {@code outputPackage}, are allowed to use. */
record Accessibility(String outputPackage) {
    boolean allows(JavaClass owner, JavaClass.Access access) {
        return access == JavaClass.Access.PUBLIC
                || (access == JavaClass.Access.PACKAGE && owner.packageName().equals(outputPackage));
    }

    void require(JavaClass type, Span span) {
        require(type, type.access(), type.canonicalName(), span);
    }

    void require(JavaClass owner, JavaClass.Access access, String what, Span span) {
        if (!allows(owner, access)) {
            throw new Rejection(new JavaError.Inaccessible(
                    span, what, access == JavaClass.Access.PRIVATE ? null : owner.packageName()));
        }
    }
}
