/** What each file of the output holds: notes, the answer key in its three forms, the schemes. */
@NullMarked
package zapiska.output;

import org.jspecify.annotations.NullMarked;
