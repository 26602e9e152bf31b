/**
 * The part of OCaml's standard library that is written in Java. The library's {@code external} declarations name its
 * static methods. It is for compiled code alone. Stored classes link against it, so its public members stay.
 */
@NullMarked
package matchc.runtime.lib;

import org.jspecify.annotations.NullMarked;
