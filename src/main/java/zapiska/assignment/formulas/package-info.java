/** Assignments that need no Java: their templates declare the columns and do the calculating. */
@NullMarked
package zapiska.assignment.formulas;

import org.jspecify.annotations.NullMarked;
