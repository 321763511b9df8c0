<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.example.ecdf"><category name="plots"/></bundle>
  <category-def name="plots" label="Example plots"/>
</site>
