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
      <property name="windowImages" value="icons/baton.svg"/>
      <property name="cssTheme" value="org.baton.ui.theme.light"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.baton.ui.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.baton.ui.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.baton.ui.perspective" name="Baton" class="org.baton.ui.Perspective"
        editorOnboardingText="Choose a procedure in the Procedures view, or open a file." editorOnboardingImage="icons/baton.svg">
      <editorOnboardingCommand id="org.baton.ui.procedures" name="Procedures"/>
      <editorOnboardingCommand id="org.baton.ui.open" name="Open File"/>
    </perspective>
    <perspective id="org.baton.ui.editing" name="Editing" class="org.baton.ui.editor.Layouts"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.baton.ui.editor" name="Procedure" icon="icons/procedure.svg" class="org.baton.ui.editor.ProcedureEditor"/>
    <editor id="org.baton.ui.trainingEditor" name="Training" icon="icons/training.svg" class="org.baton.ui.training.TrainingEditor"/>
    <editor id="org.baton.ui.compareEditor" name="Compare" icon="icons/compare.svg" class="org.baton.ui.compare.CompareEditor"/>
    <editor id="org.baton.ui.captureEditor" name="Capture" icon="icons/capture.svg" class="org.baton.ui.capture.CaptureEditor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.baton.ui.procedureInput" class="org.baton.ui.editor.ProcedureInput$Factory"/>
    <factory id="org.baton.ui.trainingInput" class="org.baton.ui.training.TrainingInput$Factory"/>
    <factory id="org.baton.ui.compareInput" class="org.baton.ui.compare.CompareInput$Factory"/>
    <factory id="org.baton.ui.captureInput" class="org.baton.ui.capture.CaptureInput$Factory"/>
  </extension>

  <!-- The View menu lists every view of this category. -->
  <extension point="org.eclipse.ui.views">
    <category id="org.baton.ui.views" name="Baton"/>
    <view id="org.baton.ui.procedures" name="Procedures" icon="icons/procedure.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.ProceduresView"/>
    <view id="org.baton.ui.scenario" name="Scenario" icon="icons/scenario.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.ScenarioView"/>
    <view id="org.baton.ui.context" name="Context" icon="icons/context.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.ContextView"/>
    <view id="org.baton.ui.properties" name="Properties" icon="icons/properties.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.PropertiesView"/>
    <view id="org.baton.ui.timers" name="Timers" icon="icons/timer.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.TimersView"/>
    <view id="org.baton.ui.summary" name="Summary" icon="icons/summary.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.SummaryView"/>
    <view id="org.baton.ui.breakpoints" name="Breakpoints" icon="icons/breakpoint.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.BreakpointsView"/>
    <view id="org.baton.ui.outline" name="Outline" icon="icons/outline.svg" class="org.baton.ui.sheet.OutlineView"/>
    <view id="org.baton.ui.sheet" name="Property Sheet" icon="icons/properties.svg" class="org.baton.ui.sheet.SheetView"/>
    <view id="org.baton.ui.find" name="Find" icon="icons/find.svg"
        category="org.baton.ui.views" class="org.baton.ui.views.FindView"/>
    <view id="org.baton.ui.network" name="Network" icon="icons/network.svg" category="org.baton.ui.views" class="org.baton.ui.network.NetworkView"/>
    <view id="org.baton.ui.verification" name="Verification" icon="icons/verify.svg" category="org.baton.ui.views" class="org.baton.ui.verify.VerifyView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.baton.ui.category.play" name="Playing"/>
    <category id="org.baton.ui.category.diagram" name="Diagram"/>
    <category id="org.baton.ui.category.edit" name="Editing"/>
    <category id="org.baton.ui.category.windows" name="Views and Help"/>
    <command id="org.baton.ui.first" name="First Step" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:FIRST"/>
    <command id="org.baton.ui.back" name="Back" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:BACK"/>
    <command id="org.baton.ui.next" name="Next" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:NEXT"/>
    <command id="org.baton.ui.last" name="Last Step" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:LAST"/>
    <command id="org.baton.ui.play" name="Play or Pause" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.RunHandler:PLAY"/>
    <command id="org.baton.ui.previousPhase" name="Previous Phase" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:PREVIOUS_PHASE"/>
    <command id="org.baton.ui.nextPhase" name="Next Phase" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:NEXT_PHASE"/>
    <command id="org.baton.ui.slider" name="Go to the Slider" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.PageHandler:SLIDER"/>
    <command id="org.baton.ui.stepOver" name="Step Over a Call" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:OVER"/>
    <command id="org.baton.ui.stepInto" name="Step Into a Call" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:INTO"/>
    <command id="org.baton.ui.stepOut" name="Step Out of a Call" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:OUT"/>
    <command id="org.baton.ui.branch" name="Branch Here" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.PageHandler:BRANCH"/>
    <command id="org.baton.ui.breakpoint" name="Set or Clear Breakpoint" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.RunHandler:BREAKPOINT"/>
    <command id="org.baton.ui.toBreakpoint" name="Run to Next Breakpoint" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.MoveHandler:TO_BREAKPOINT"/>
    <command id="org.baton.ui.clearBreakpoints" name="Clear All Breakpoints" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.RunHandler:CLEAR_BREAKPOINTS"/>
    <command id="org.baton.ui.trace" name="Where Did This Come From?" categoryId="org.baton.ui.category.play"
        defaultHandler="org.baton.ui.commands.RunHandler:TRACE"/>
    <command id="org.baton.ui.compare" name="Compare" categoryId="org.baton.ui.category.play" defaultHandler="org.baton.ui.compare.CompareHandler"/>
    <command id="org.baton.ui.verify" name="Verify" categoryId="org.baton.ui.category.play" defaultHandler="org.baton.ui.verify.VerifyView$Start"/>
    <command id="org.baton.ui.openCapture" name="Open Capture" categoryId="org.baton.ui.category.play" defaultHandler="org.baton.ui.capture.CaptureEditor$Open"/>
    <command id="org.baton.ui.allBranches" name="All Branches" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.ShowHandler"/>
    <command id="org.baton.ui.showSkipped" name="Skipped Steps" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.ShowHandler:SKIPPED"/>
    <command id="org.baton.ui.showIes" name="IEs on the Arrows" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.ShowHandler:IES"/>
    <command id="org.baton.ui.showChanges" name="Context Changes" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.ShowHandler:CHANGES"/>
    <command id="org.baton.ui.showExplanations" name="Explanations" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.ShowHandler:EXPLANATIONS"/>
    <command id="org.baton.ui.fold" name="Fold or Unfold Here" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:FOLD"/>
    <command id="org.baton.ui.foldCalls" name="Fold All Calls" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:FOLD_CALLS"/>
    <command id="org.baton.ui.unfoldAll" name="Unfold All" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:UNFOLD_ALL"/>
    <command id="org.baton.ui.nextNode" name="Select Next Node" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:NEXT_NODE"/>
    <command id="org.baton.ui.previousNode" name="Select Previous Node" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:PREVIOUS_NODE"/>
    <command id="org.baton.ui.deselect" name="Clear Selection and Lights" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.RunHandler:DESELECT"/>
    <command id="org.baton.ui.export" name="Export" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.export.ExportHandler"/>
    <command id="org.baton.ui.copyImage" name="Copy as Image" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.export.ExportHandler:COPY"/>
    <command id="org.baton.ui.print" name="Print" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.export.ExportHandler:PRINT"/>
    <command id="org.baton.ui.zoomIn" name="Zoom In" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.PageHandler:ZOOM_IN"/>
    <command id="org.baton.ui.zoomOut" name="Zoom Out" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.PageHandler:ZOOM_OUT"/>
    <command id="org.baton.ui.zoomFit" name="Fit to Width" categoryId="org.baton.ui.category.diagram"
        defaultHandler="org.baton.ui.commands.PageHandler:ZOOM_FIT"/>
    <command id="org.baton.ui.new" name="New Procedure" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:new"/>
    <command id="org.baton.ui.save" name="Save" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:save"/>
    <command id="org.baton.ui.saveAs" name="Save As" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:saveAs"/>
    <command id="org.baton.ui.editCopy" name="Edit a Copy" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:editCopy"/>
    <command id="org.baton.ui.import" name="Import" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:import"/>
    <command id="org.baton.ui.addFolder" name="Add Folder" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:addFolder"/>
    <command id="org.baton.ui.playPage" name="Play Page" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:PLAY"/>
    <command id="org.baton.ui.designPage" name="Design Page" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:DESIGN"/>
    <command id="org.baton.ui.sourcePage" name="Source Page" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:SOURCE"/>
    <command id="org.baton.ui.undo" name="Undo" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:undo"/>
    <command id="org.baton.ui.redo" name="Redo" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:redo"/>
    <command id="org.baton.ui.cut" name="Cut" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:cut"/>
    <command id="org.baton.ui.copy" name="Copy" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:copy"/>
    <command id="org.baton.ui.paste" name="Paste" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:paste"/>
    <command id="org.baton.ui.delete" name="Delete" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:delete"/>
    <command id="org.baton.ui.selectAll" name="Select All" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:selectAll"/>
    <command id="org.baton.ui.rename" name="Rename" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:rename"/>
    <command id="org.baton.ui.moveUp" name="Move Up" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:moveUp"/>
    <command id="org.baton.ui.moveDown" name="Move Down" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:moveDown"/>
    <command id="org.baton.ui.renumber" name="Renumber Steps" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:renumber"/>
    <command id="org.baton.ui.complete" name="Complete" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:complete"/>
    <command id="org.baton.ui.definition" name="Go to Definition" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:definition"/>
    <command id="org.baton.ui.replace" name="Find and Replace" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:replace"/>
    <command id="org.baton.ui.format" name="Format the Text" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:format"/>
    <command id="org.baton.ui.saveScenario" name="Save This Scenario" categoryId="org.baton.ui.category.edit"
        defaultHandler="org.baton.ui.editor.EditHandler:saveScenario"/>
    <command id="org.baton.ui.open" name="Open File" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.diagram" name="Go to the Diagram" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.PageHandler:DIAGRAM"/>
    <command id="org.baton.ui.procedures" name="Procedures" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.scenario" name="Scenario" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.context" name="Context" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.properties" name="Properties" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.timers" name="Timers" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.summary" name="Summary" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.breakpoints" name="Breakpoints" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.network" name="Network" categoryId="org.baton.ui.category.windows" defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.verification" name="Verification" categoryId="org.baton.ui.category.windows" defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.find" name="Find" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.Views"/>
    <command id="org.baton.ui.training" name="Lessons and Practice" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.training.TrainingHandler"/>
    <command id="org.baton.ui.practise" name="Practise This Scenario" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.training.TrainingHandler"/>
    <command id="org.baton.ui.openLesson" name="Open Lesson" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.training.TrainingHandler"/>
    <command id="org.baton.ui.progress" name="Progress" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.training.TrainingHandler"/>
    <command id="org.baton.ui.darkTheme" name="Dark Theme" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.close" name="Close" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.resetLayout" name="Reset Layout" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.keyList" name="Keys" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.glossary" name="Glossary" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.commands.WindowHandler"/>
    <command id="org.baton.ui.about" name="About Baton" categoryId="org.baton.ui.category.windows" defaultHandler="org.baton.ui.help.About"/>
    <command id="org.baton.ui.aboutProcedure" name="About This Procedure" categoryId="org.baton.ui.category.windows"
        defaultHandler="org.baton.ui.help.AboutProcedure"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.baton.ui.first" icon="icons/first.svg"/>
    <image commandId="org.baton.ui.back" icon="icons/back.svg"/>
    <image commandId="org.baton.ui.next" icon="icons/next.svg"/>
    <image commandId="org.baton.ui.last" icon="icons/last.svg"/>
    <image commandId="org.baton.ui.play" icon="icons/play.svg"/>
    <image commandId="org.baton.ui.branch" icon="icons/branch.svg"/>
    <image commandId="org.baton.ui.breakpoint" icon="icons/breakpoint.svg"/>
    <image commandId="org.baton.ui.export" icon="icons/export.svg"/>
    <image commandId="org.baton.ui.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.baton.ui.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.baton.ui.zoomFit" icon="icons/fit.svg"/>
    <image commandId="org.baton.ui.aboutProcedure" icon="icons/info.svg"/>
    <image commandId="org.baton.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.baton.ui.verify" icon="icons/verify.svg"/>
    <image commandId="org.baton.ui.openCapture" icon="icons/capture.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.baton.ui.designKeys" name="On the Design page" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.baton.ui.sourceKeys" name="On the Source page" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.baton.ui.diagramKeys" name="In the diagram" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- The scheme has no parent, so that none of the IDE's keys is bound. Help > Keys lists what is here. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.baton.ui.keys" name="Baton"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.first" sequence="M3+HOME"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.first" sequence="HOME" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.back" sequence="M3+ARROW_LEFT"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.back" sequence="ARROW_UP" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.back" sequence="ARROW_LEFT" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.next" sequence="M3+ARROW_RIGHT"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.next" sequence="ARROW_DOWN" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.next" sequence="ARROW_RIGHT" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.last" sequence="M3+END"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.last" sequence="END" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.play" sequence="F5"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.play" sequence="SPACE" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.previousPhase" sequence="PAGE_UP" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.nextPhase" sequence="PAGE_DOWN" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.slider" sequence="M1+G"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.stepOver" sequence="F6"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.stepInto" sequence="F7"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.stepOut" sequence="M2+F7"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.branch" sequence="M1+B"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.breakpoint" sequence="F9"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.toBreakpoint" sequence="F8"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.clearBreakpoints" sequence="M2+F9"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.trace" sequence="F4"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.allBranches" sequence="M1+M2+A"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.showSkipped" sequence="M1+M2+K"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.showIes" sequence="M1+M2+I"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.fold" sequence="F" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.foldCalls" sequence="C" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.unfoldAll" sequence="U" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.nextNode" sequence="M2+ARROW_RIGHT" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.previousNode" sequence="M2+ARROW_LEFT" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.deselect" sequence="ESC" contextId="org.baton.ui.diagramKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomIn" sequence="M1+="/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomIn" sequence="M1++"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomIn" sequence="M1+NUMPAD_ADD"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomOut" sequence="M1+-"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomOut" sequence="M1+NUMPAD_SUBTRACT"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.zoomFit" sequence="M1+0"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.export" sequence="M1+E"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.copyImage" sequence="M1+M2+C"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.print" sequence="M1+P"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.new" sequence="M1+N"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.save" sequence="M1+S"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.saveAs" sequence="M1+M2+S"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.playPage" sequence="M3+1"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.designPage" sequence="M3+2"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.sourcePage" sequence="M3+3"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.undo" sequence="M1+Z"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.redo" sequence="M1+Y"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.redo" sequence="M1+M2+Z"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.cut" sequence="M1+X" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.cut" sequence="M1+X" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.copy" sequence="M1+C" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.copy" sequence="M1+C" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.paste" sequence="M1+V" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.paste" sequence="M1+V" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.delete" sequence="DEL" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.delete" sequence="BS" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.selectAll" sequence="M1+A" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.rename" sequence="F2" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.rename" sequence="CR" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.moveUp" sequence="M3+ARROW_UP" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.moveDown" sequence="M3+ARROW_DOWN" contextId="org.baton.ui.designKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.complete" sequence="CTRL+SPACE" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.definition" sequence="F3" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.replace" sequence="M1+H"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.replace" sequence="M1+F" contextId="org.baton.ui.sourceKeys"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.format" sequence="M1+M2+F"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.open" sequence="M1+O"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.diagram" sequence="F12"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.procedures" sequence="M1+1"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.scenario" sequence="M1+2"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.context" sequence="M1+3"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.properties" sequence="M1+4"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.timers" sequence="M1+5"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.summary" sequence="M1+6"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.breakpoints" sequence="M1+7"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.network" sequence="M1+8"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.verification" sequence="M1+9"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.compare" sequence="M1+D"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.verify" sequence="M1+R"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.openCapture" sequence="M1+M2+O"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.find" sequence="M1+F"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.training" sequence="M1+T"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.practise" sequence="M1+M2+T"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.keyList" sequence="F1"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.glossary" sequence="M2+F1"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.aboutProcedure" sequence="M1+I"/>
    <key schemeId="org.baton.ui.keys" commandId="org.baton.ui.close" sequence="M1+W"/>
    <key schemeId="org.baton.ui.keys" commandId="org.eclipse.ui.file.exit" sequence="M1+Q"/>
    <key schemeId="org.baton.ui.keys" commandId="org.eclipse.ui.window.nextEditor" sequence="M1+F6"/>
    <key schemeId="org.baton.ui.keys" commandId="org.eclipse.ui.window.nextView" sequence="M1+F7"/>
    <key schemeId="org.baton.ui.keys" commandId="org.eclipse.ui.window.maximizePart" sequence="M1+M"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.baton.ui.menu.file" label="File" mnemonic="F">
        <command commandId="org.baton.ui.new" label="New"/>
        <command commandId="org.baton.ui.open" label="Open…"/>
        <menu id="org.baton.ui.menu.recent" label="Open Recent">
          <dynamic id="org.baton.ui.RecentMenu" class="org.baton.ui.files.FileLists$RecentMenu"/>
        </menu>
        <command commandId="org.baton.ui.import" label="Import…"/>
        <command commandId="org.baton.ui.addFolder" label="Add Folder…"/>
        <separator name="saving" visible="true"/>
        <command commandId="org.baton.ui.editCopy"/>
        <command commandId="org.baton.ui.save"/>
        <command commandId="org.baton.ui.saveAs" label="Save As…"/>
        <command commandId="org.baton.ui.close"/>
        <command commandId="org.eclipse.ui.file.closeAll"/>
        <separator name="additions" visible="true"/>
        <separator name="capture" visible="true"/>
        <command commandId="org.baton.ui.openCapture" label="Open Capture…"/>
        <separator name="export" visible="true"/>
        <command commandId="org.baton.ui.export" label="Export…"/>
        <command commandId="org.baton.ui.copyImage"/>
        <command commandId="org.baton.ui.print" label="Print…"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="org.baton.ui.menu.edit" label="Edit" mnemonic="E">
        <dynamic id="org.baton.ui.HistoryMenu" class="org.baton.ui.editor.EditHandler$HistoryMenu"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.baton.ui.cut"/>
        <command commandId="org.baton.ui.copy"/>
        <command commandId="org.baton.ui.paste"/>
        <command commandId="org.baton.ui.delete"/>
        <command commandId="org.baton.ui.rename"/>
        <separator name="design" visible="true"/>
        <dynamic id="org.baton.ui.DesignMenu" class="org.baton.ui.editor.EditHandler$DesignMenu"/>
        <separator name="source" visible="true"/>
        <command commandId="org.baton.ui.replace" label="Find and Replace…"/>
        <command commandId="org.baton.ui.complete"/>
        <command commandId="org.baton.ui.definition"/>
        <command commandId="org.baton.ui.format"/>
      </menu>
      <menu id="org.baton.ui.menu.run" label="Run" mnemonic="R">
        <command commandId="org.baton.ui.first"/>
        <command commandId="org.baton.ui.back"/>
        <command commandId="org.baton.ui.next"/>
        <command commandId="org.baton.ui.last"/>
        <command commandId="org.baton.ui.play"/>
        <separator name="phases" visible="true"/>
        <command commandId="org.baton.ui.previousPhase"/>
        <command commandId="org.baton.ui.nextPhase"/>
        <separator name="calls" visible="true"/>
        <command commandId="org.baton.ui.stepOver"/>
        <command commandId="org.baton.ui.stepInto"/>
        <command commandId="org.baton.ui.stepOut"/>
        <separator name="branches" visible="true"/>
        <command commandId="org.baton.ui.branch" label="Branch Here…"/>
        <command commandId="org.baton.ui.saveScenario" label="Save This Scenario…"/>
        <command commandId="org.baton.ui.trace"/>
        <command commandId="org.baton.ui.find" label="Find…"/>
        <separator name="breakpoints" visible="true"/>
        <command commandId="org.baton.ui.breakpoint"/>
        <command commandId="org.baton.ui.toBreakpoint"/>
        <command commandId="org.baton.ui.clearBreakpoints"/>
        <separator name="checks" visible="true"/>
        <command commandId="org.baton.ui.compare" label="Compare…"/>
        <command commandId="org.baton.ui.verify"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.baton.ui.menu.diagram" label="Diagram" mnemonic="D">
        <dynamic id="org.baton.ui.ShowMenu" class="org.baton.ui.commands.ShowMenu"/>
        <separator name="folds" visible="true"/>
        <command commandId="org.baton.ui.fold"/>
        <command commandId="org.baton.ui.foldCalls"/>
        <command commandId="org.baton.ui.unfoldAll"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.baton.ui.zoomIn"/>
        <command commandId="org.baton.ui.zoomOut"/>
        <command commandId="org.baton.ui.zoomFit"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.baton.ui.menu.training" label="Training" mnemonic="T">
        <command commandId="org.baton.ui.training"/>
        <command commandId="org.baton.ui.practise"/>
        <command commandId="org.baton.ui.openLesson" label="Open Lesson…"/>
        <command commandId="org.baton.ui.progress"/>
      </menu>
      <menu id="org.baton.ui.menu.view" label="View" mnemonic="V">
        <command commandId="org.baton.ui.playPage"/>
        <command commandId="org.baton.ui.designPage"/>
        <command commandId="org.baton.ui.sourcePage"/>
        <separator name="views" visible="true"/>
        <command commandId="org.baton.ui.diagram" label="Diagram"/>
        <dynamic id="org.baton.ui.ViewsMenu" class="org.baton.ui.commands.ViewsMenu"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore"/>
        <command commandId="org.baton.ui.resetLayout"/>
      </menu>
      <menu id="org.baton.ui.menu.help" label="Help" mnemonic="H">
        <command commandId="org.baton.ui.keyList"/>
        <command commandId="org.baton.ui.glossary"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.baton.ui.aboutProcedure"/>
        <separator name="about" visible="true"/>
        <command commandId="org.baton.ui.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
