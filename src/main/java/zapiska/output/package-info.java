/**
 * What each file of the output holds: notes, task sheets, the answer key, the schemes, the marks.
 */
@NullMarked
package zapiska.output;

import org.jspecify.annotations.NullMarked;
