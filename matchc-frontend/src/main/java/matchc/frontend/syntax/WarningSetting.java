package matchc.frontend.syntax;

import matchc.frontend.source.Span;

/** A {@code [@warning "-8"]} attribute in any position, with the stretch of source that it governs. */
public record WarningSetting(Span region, String specification) {}
