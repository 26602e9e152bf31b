/**
 * The part of OCaml's standard library that is written in Java. The library's {@code external} declarations name its
 * static methods. It is public for compiled code alone and may change in any release.
 */
@NullMarked
package matchc.runtime.lib;

import org.jspecify.annotations.NullMarked;
