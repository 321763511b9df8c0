<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Acme Charts" application="org.plotbench.ui.application">
      <property name="appName" value="Acme Charts"/>
      <property name="windowImages" value="icons/logo32.png,icons/logo128.png"/>
      <property name="aboutImage" value="icons/logo128.png"/>
      <property name="aboutText" value="Acme Charts, of a made-up organisation.&#xA;&#xA;Built on Plotbench, under the Eclipse Public License 2.0. NOTICES.md has the credits."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.plotbench.options.styles">
    <style name="Acme house style" file="house.style" priority="10"/>
  </extension>
</plugin>
