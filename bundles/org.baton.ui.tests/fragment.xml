<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.baton.ui.tests.returningTrainee" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.baton.ui.ReturningTrainee"/>
    </application>
  </extension>
</fragment>
