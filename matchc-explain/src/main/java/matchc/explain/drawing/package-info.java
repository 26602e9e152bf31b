/** Lays an outline out as a graph, and draws it in SVG. */
@NullMarked
package matchc.explain.drawing;

import org.jspecify.annotations.NullMarked;
