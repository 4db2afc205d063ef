/** The ways to use spares for a series of equal elements, compared. */
@NullMarked
package zapiska.assignment.redundancy;

import org.jspecify.annotations.NullMarked;
