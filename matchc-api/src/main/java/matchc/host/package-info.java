/** What the API and the command need from the machine: a deep stack and safe output. It is not part of the API. */
@NullMarked
package matchc.host;

import org.jspecify.annotations.NullMarked;
