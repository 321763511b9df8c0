<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Plotbench" application="org.plotbench.ui.application">
      <property name="appName" value="Plotbench"/>
      <property name="windowImages" value="icons/logo16.png,icons/logo32.png,icons/logo48.png,icons/logo128.png"/>
      <property name="aboutImage" value="icons/logo128.png"/>
      <property name="aboutText" value="Plotbench, a workbench for exploring data.&#xA;&#xA;Under the Eclipse Public License 2.0. NOTICES.md credits its libraries, font and sample data."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
