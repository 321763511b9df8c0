/** Reads Parquet files and the results of SQL queries, through JDBC. */
@NullMarked
package org.plotbench.io.sql.internal;

import org.jspecify.annotations.NullMarked;
