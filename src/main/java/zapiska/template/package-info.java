/** Runs FreeMarker templates over plain data, with users' text escaped and Java out of reach. */
@NullMarked
package zapiska.template;

import org.jspecify.annotations.NullMarked;
