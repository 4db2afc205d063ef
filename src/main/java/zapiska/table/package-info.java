/**
 * Files to tables whose cells know their address, and back. Every form in which people save a
 * spreadsheet is dealt with here, once, for every kind of table.
 */
@NullMarked
package zapiska.table;

import org.jspecify.annotations.NullMarked;
