<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.dueline.ui.perspective" name="Dueline" icon="icons/dueline.svg"
        class="org.dueline.ui.internal.perspective.DuelinePerspective">
      <description>Edit a machine's jobs, solve for their order, and explore the schedule.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <!-- In other perspectives the Console would cover a Schedule view that shared its stack. -->
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.dueline.ui.perspective"/>
      <newWizardShortcut id="org.dueline.ui.editor.exampleProject"/>
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <view id="org.dueline.ui.views.schedule" relative="org.eclipse.ui.editorss"
          relationship="bottom" ratio="0.35" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="org.dueline.ui.views.schedule" relative="org.eclipse.ui.editorss"
          relationship="bottom" ratio="0.35" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.dueline.ui.views" name="Dueline"/>
    <view id="org.dueline.ui.views.schedule" name="Schedule" icon="icons/schedule.svg"
        category="org.dueline.ui.views" class="org.dueline.ui.internal.results.schedule.ScheduleView"/>
    <view id="org.dueline.ui.views.convergence" name="Convergence" icon="icons/convergence.svg"
        category="org.dueline.ui.views" class="org.dueline.ui.internal.results.solver.ConvergenceView"/>
    <view id="org.dueline.ui.views.prices" name="Job Prices" icon="icons/prices.svg"
        category="org.dueline.ui.views" class="org.dueline.ui.internal.results.solver.PricesView"/>
    <view id="org.dueline.ui.views.history" name="Run History" icon="icons/history.svg"
        category="org.dueline.ui.views" class="org.dueline.ui.internal.results.history.HistoryView"/>
    <view id="org.dueline.ui.views.tradeoff" name="Trade-off" icon="icons/tradeoff.svg"
        category="org.dueline.ui.views" class="org.dueline.ui.internal.results.tradeoff.TradeoffView"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.dueline.ui.solveImage" icon="icons/dueline.svg"
        configTypeID="org.dueline.launch.solve"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.dueline.ui.solveTabs" type="org.dueline.launch.solve"
        class="org.dueline.ui.internal.launch.SolveTabGroup" helpContextId="org.dueline.ui.launch"
        description="Order the jobs of a plan, a spreadsheet or a benchmark file"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.dueline.ui.solveShortcut" label="Dueline Solve" icon="icons/dueline.svg"
        modes="run" class="org.dueline.ui.internal.launch.SolveShortcut"
        description="Order the jobs of this file">
      <configurationType id="org.dueline.launch.solve"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <test property="org.dueline.ui.solvable" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.dueline.ui.solvableTester" namespace="org.dueline.ui"
        properties="solvable" type="org.eclipse.core.resources.IFile"
        class="org.dueline.ui.internal.launch.SolvableTester"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Only marks files as having a Run As menu; no adapter is ever created. -->
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleColorProviders">
    <!-- Gives each console a provider of its own. Eclipse's default one is shared and not
         thread-safe, so that runs which start together get each other's output. -->
    <consoleColorProvider id="org.dueline.ui.consoleColors" processType="org.dueline.launch.solve"
        class="org.eclipse.debug.ui.console.ConsoleColorProvider"/>
  </extension>
  <extension point="org.eclipse.debug.core.statusHandlers">
    <statusHandler id="org.dueline.ui.showRun" plugin="org.dueline.launch" code="1"
        class="org.dueline.ui.internal.results.ShowRunHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.dueline.ui.commands" name="Dueline"/>
    <command id="org.dueline.ui.solve" name="Solve" categoryId="org.dueline.ui.commands"
        description="Order the jobs of the selected or open file"
        defaultHandler="org.dueline.ui.internal.launch.SolveHandler"/>
    <command id="org.dueline.ui.tradeoff" name="Find the Trade-off" categoryId="org.dueline.ui.commands"
        description="Show what each hour of changeover saved costs in lateness"
        defaultHandler="org.dueline.ui.internal.results.tradeoff.TradeoffHandler"/>
    <command id="org.dueline.ui.solveFromHere" name="Solve from Here" categoryId="org.dueline.ui.commands"
        description="Solve again from the order on screen, keeping its pins"/>
    <command id="org.dueline.ui.replanPresent" name="Replan the Present File" categoryId="org.dueline.ui.commands"
        description="Solve the file as it is now, from the order on screen"/>
    <command id="org.dueline.ui.replanFromNow" name="Replan from Now..." categoryId="org.dueline.ui.commands"
        description="Plan what is left from this moment on"/>
    <command id="org.dueline.ui.applyOrder" name="Apply Order to Plan" categoryId="org.dueline.ui.commands"
        description="Make the order on screen the plan's own"/>
    <command id="org.dueline.ui.stop" name="Stop" categoryId="org.dueline.ui.commands"
        description="End the run that is shown, and keep its best order"/>
    <command id="org.dueline.ui.stopAll" name="Stop All" categoryId="org.dueline.ui.commands"
        description="End every run, and keep their best orders"/>
    <command id="org.dueline.ui.export" name="Export" categoryId="org.dueline.ui.commands"
        description="Write the order on screen to a file"/>
    <command id="org.dueline.ui.notes" name="Notes on the Input" categoryId="org.dueline.ui.commands"
        description="Show how the input was read"/>
    <command id="org.dueline.ui.compareEarlier" name="Compare with Before" categoryId="org.dueline.ui.commands"
        description="Compare this run with the one that it went on from"/>
    <command id="org.dueline.ui.pin" name="Pin in Place" categoryId="org.dueline.ui.commands"
        description="Keep the selected jobs where they are when solving again"/>
    <command id="org.dueline.ui.freeze" name="Freeze up to Here" categoryId="org.dueline.ui.commands"
        description="Keep the order up to the selected job when solving again"/>
    <command id="org.dueline.ui.onTime" name="Must Be on Time" categoryId="org.dueline.ui.commands"
        description="Let the selected jobs end by their due dates when solving again"/>
    <command id="org.dueline.ui.releaseAll" name="Take Out All Pins" categoryId="org.dueline.ui.commands"
        description="Take out every pin, thaw the frozen jobs, and let any job be late"/>
    <command id="org.dueline.ui.moveEarlier" name="Move Earlier" categoryId="org.dueline.ui.commands"
        description="Move the selected job one place earlier"/>
    <command id="org.dueline.ui.moveLater" name="Move Later" categoryId="org.dueline.ui.commands"
        description="Move the selected job one place later"/>
    <command id="org.dueline.ui.moveToFront" name="Move to Front" categoryId="org.dueline.ui.commands"
        description="Run the selected job first"/>
    <command id="org.dueline.ui.moveToEnd" name="Move to End" categoryId="org.dueline.ui.commands"
        description="Run the selected job last"/>
    <command id="org.dueline.ui.previousJob" name="Select Previous Job" categoryId="org.dueline.ui.commands"
        description="Select the job before"/>
    <command id="org.dueline.ui.nextJob" name="Select Next Job" categoryId="org.dueline.ui.commands"
        description="Select the job after"/>
    <command id="org.dueline.ui.reset" name="Reset" categoryId="org.dueline.ui.commands"
        description="Return to the solver's order"/>
    <command id="org.dueline.ui.showInEditor" name="Show in Editor" categoryId="org.dueline.ui.commands"
        description="Open the plan at the selected jobs"/>
    <command id="org.dueline.ui.zoomIn" name="Zoom In" categoryId="org.dueline.ui.commands"
        description="Zoom into the Gantt chart"/>
    <command id="org.dueline.ui.zoomOut" name="Zoom Out" categoryId="org.dueline.ui.commands"
        description="Zoom out of the Gantt chart"/>
    <command id="org.dueline.ui.zoomToFit" name="Zoom to Fit" categoryId="org.dueline.ui.commands"
        description="Show the whole schedule"/>
    <command id="org.dueline.ui.runAgain" name="Run Again" categoryId="org.dueline.ui.commands"
        description="Solve the jobs of the selected run again, as they were then"/>
    <command id="org.dueline.ui.compare" name="Compare Runs" categoryId="org.dueline.ui.commands"
        description="Compare the selected runs"/>
    <command id="org.dueline.ui.guide" name="Dueline Guide" categoryId="org.dueline.ui.commands"
        defaultHandler="org.dueline.ui.internal.OpenGuideHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.dueline.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.dueline.ui.tradeoff" icon="icons/tradeoff.svg"/>
    <image commandId="org.dueline.ui.solveFromHere" icon="icons/solve.svg"/>
    <image commandId="org.dueline.ui.replanPresent" icon="icons/solve.svg"/>
    <image commandId="org.dueline.ui.replanFromNow" icon="icons/replan.svg"/>
    <image commandId="org.dueline.ui.applyOrder" icon="icons/apply.svg"/>
    <image commandId="org.dueline.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.dueline.ui.export" icon="icons/export.svg"/>
    <image commandId="org.dueline.ui.compareEarlier" icon="icons/compare.svg"/>
    <image commandId="org.dueline.ui.pin" icon="icons/pin.svg"/>
    <image commandId="org.dueline.ui.freeze" icon="icons/freeze.svg"/>
    <image commandId="org.dueline.ui.onTime" icon="icons/on-time.svg"/>
    <image commandId="org.dueline.ui.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.dueline.ui.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.dueline.ui.zoomToFit" icon="icons/zoom-fit.svg"/>
    <image commandId="org.dueline.ui.runAgain" icon="icons/solve.svg"/>
    <image commandId="org.dueline.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.dueline.ui.guide" icon="icons/dueline.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.dueline.ui.contexts.results" name="In Dueline's Result Views"
        parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.dueline.ui.contexts.jobs" name="In Dueline's Gantt Chart and Schedule Table"
        parentId="org.dueline.ui.contexts.results"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- M1 is Ctrl or Command, M2 Shift, and M3 Alt or Option. -->
    <key sequence="M1+CR" commandId="org.dueline.ui.solveFromHere"
        contextId="org.dueline.ui.contexts.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+." commandId="org.dueline.ui.stop"
        contextId="org.dueline.ui.contexts.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.dueline.ui.replanFromNow"
        contextId="org.dueline.ui.contexts.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+CR" commandId="org.dueline.ui.applyOrder"
        contextId="org.dueline.ui.contexts.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+BS" platform="cocoa" commandId="org.eclipse.ui.edit.delete"
        contextId="org.dueline.ui.contexts.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="P" commandId="org.dueline.ui.pin"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.dueline.ui.freeze"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="T" commandId="org.dueline.ui.onTime"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_UP" commandId="org.dueline.ui.moveEarlier"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_DOWN" commandId="org.dueline.ui.moveLater"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_LEFT" commandId="org.dueline.ui.moveEarlier"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_RIGHT" commandId="org.dueline.ui.moveLater"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_LEFT" commandId="org.dueline.ui.previousJob"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_RIGHT" commandId="org.dueline.ui.nextJob"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="+" commandId="org.dueline.ui.zoomIn"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="=" commandId="org.dueline.ui.zoomIn"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_ADD" commandId="org.dueline.ui.zoomIn"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="-" commandId="org.dueline.ui.zoomOut"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_SUBTRACT" commandId="org.dueline.ui.zoomOut"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="0" commandId="org.dueline.ui.zoomToFit"
        contextId="org.dueline.ui.contexts.jobs" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.dueline.ui.guide"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.dueline.ui.tradeoff">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.extension" value="dueline"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.help.toc">
    <toc file="help/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="help/contexts.xml"/>
  </extension>
</plugin>
