<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="functions" name="Functions" schema="schema/functions.exsd"/>
</plugin>
