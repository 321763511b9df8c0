<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.io.sql.feature" label="Plotbench SQL and Parquet" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Reads Parquet files, and runs SQL on files (embedded DuckDB) and on databases (JDBC, with the driver for PostgreSQL).</description>
  <plugin id="org.plotbench.io.sql" version="0.0.0"/>
  <plugin id="org.duckdb.duckdb_jdbc" version="0.0.0"/>
  <plugin id="org.postgresql.jdbc" version="0.0.0"/>
</feature>
