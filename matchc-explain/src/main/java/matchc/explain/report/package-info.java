/** Writes an explanation out: as text, Graphviz, a picture or a page. */
@NullMarked
package matchc.explain.report;

import org.jspecify.annotations.NullMarked;
