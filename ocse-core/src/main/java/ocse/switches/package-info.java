/** Passes that give a decision tree its final form: switches and tables. Internal: it may change in any release. */
@NullMarked
package ocse.switches;

import org.jspecify.annotations.NullMarked;
