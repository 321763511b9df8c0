package org.plotbench.io.sql.internal;

import java.util.OptionalInt;

/**
 * A query that is ready to be streamed, with the number of rows that must arrive if that is known.
 */
record Selection(String sql, OptionalInt rows) {}
