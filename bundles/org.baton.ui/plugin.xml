<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.baton.ui.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Baton" application="org.baton.ui.application">
      <property name="appName" value="Baton"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.baton.ui.perspective" name="Baton" class="org.baton.ui.Perspective"/>
  </extension>
</plugin>
