<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.plotbench.ui.app.WorkbenchApplication"/></application>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.plotbench.ui.perspective" name="Plots" icon="icons/plot.svg" class="org.plotbench.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.plotbench.ui.parts" name="Workbench"/>
    <category id="org.plotbench.ui.plots" name="Plots"/>
    <view id="org.plotbench.ui.data" name="Data" category="org.plotbench.ui.parts" icon="icons/data.svg" class="org.plotbench.ui.data.DataView"/>
    <view id="org.plotbench.ui.inspector" name="Inspector" category="org.plotbench.ui.parts" icon="icons/inspector.svg" class="org.plotbench.ui.form.InspectorView"/>
    <view id="org.plotbench.ui.table" name="Table" category="org.plotbench.ui.parts" icon="icons/table.svg" class="org.plotbench.ui.table.TableView"/>
    <view id="org.plotbench.ui.numbers" name="Numbers" category="org.plotbench.ui.parts" icon="icons/numbers.svg" class="org.plotbench.ui.table.NumbersView"/>
    <view id="org.plotbench.ui.console" name="Console" category="org.plotbench.ui.parts" icon="icons/console.svg" class="org.plotbench.ui.console.ConsoleView"/>
    <view id="org.plotbench.ui.gallery" name="Gallery" category="org.plotbench.ui.parts" icon="icons/gallery.svg" class="org.plotbench.ui.help.GalleryView"/>
    <view id="org.plotbench.ui.help" name="Reference" category="org.plotbench.ui.parts" icon="icons/help.svg" class="org.plotbench.ui.help.HelpView"/>
    <view id="org.plotbench.ui.plot" name="Plot" category="org.plotbench.ui.plots" icon="icons/plot.svg" allowMultiple="true"
        class="org.plotbench.ui.plot.PlotView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" category="org.plotbench.ui.parts" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <!-- Keeps the platform's views for an IDE, and the view that only a plot can open, out of Show View. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.plotbench.ui.unlisted" name="Unlisted views"/>
    <activityPatternBinding activityId="org.plotbench.ui.unlisted" pattern="org\.eclipse\.ui(\.views)?/org\.eclipse\.ui\.(views|internal)\..*"/>
    <activityPatternBinding activityId="org.plotbench.ui.unlisted" pattern="org.plotbench.ui/org.plotbench.ui.plot" isEqualityPattern="true"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <!-- Never shown: a page of p2 names it as its parent, and its absence would be logged. -->
    <page id="org.eclipse.ui.preferencePages.Workbench" name="General" class="org.eclipse.ui.ExtensionFactory:workbenchPreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.plotbench.ui.commands" name="Analysis"/>
    <command id="org.plotbench.ui.new" name="New Project" description="Starts an empty project"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.open" name="Open…" description="Opens a data file, script or project"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.paste" name="Paste Cells as Data…" description="Imports cells copied from a spreadsheet"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.reload" name="Reload Data" description="Reads the source of the current data set again"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.save" name="Save Project" description="Saves data, calls, row states and layout in one file"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.saveAs" name="Save Project As…" description="Saves the project under another name"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.export" name="Export Picture…" description="Writes the active plot as PDF, SVG or PNG"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.exportScript" name="Export Script…" description="Writes calls that make the same figures on the command line"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.undo" name="Undo" description="Takes back the last change"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.redo" name="Redo" description="Makes the last undone change again"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.copyPicture" name="Copy Picture" description="Puts the active plot on the clipboard"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.selectAll" name="Select All" description="Selects all rows"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.selectNone" name="Select None" description="Clears the selection"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.invert" name="Invert Selection" description="Selects the other rows"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.selectWhere" name="Select Where…" description="Selects the rows that meet a condition"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.selectExcluded" name="Select Excluded" description="Selects the excluded rows"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.exclude" name="Exclude" description="Leaves the selected rows out, so that smooths and models refit"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.hide" name="Hide" description="Stops drawing the selected rows, which are still computed with"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.label" name="Label" description="Labels the selected rows, or removes their labels"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.colour" name="Colour…" description="Gives the selected rows a lasting colour"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.restore" name="Clear Row States" description="Includes and shows the selected rows again, or all if none is selected"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.toDataSet" name="Selection to Data Set…" description="Makes the selected rows a data set"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.toColumn" name="Selection to Column…" description="Adds a logical column that marks the selected rows"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.addColumn" name="Add Computed Column…" description="Adds a column from an expression"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.stop" name="Stop" description="Cancels the reading, computing and drawing that is under way"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.model" name="Fit a Model…" description="Fits a model and shows its diagnostics"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.duplicate" name="Duplicate" description="Opens the active plot in a second view"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.editCall" name="Edit Call" description="Puts the keyboard into the call of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.zoomIn" name="Zoom In" description="Narrows the limits of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.zoomOut" name="Zoom Out" description="Widens the limits of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.resetZoom" name="Reset Zoom" description="Takes the limits out of the call"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.nextPage" name="Next Page" description="Shows the next page of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.previousPage" name="Previous Page" description="Shows the previous page of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.preferences" name="Preferences…" description="Sets your own defaults for all plots"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.theme" name="Switch Light or Dark" description="Changes between the light and the dark theme"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.reference" name="Reference" description="Explains the arguments, options and tables of the active plot"
        categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands"/>
    <command id="org.plotbench.ui.tool" name="Pointer Tool" categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands">
      <commandParameter id="org.eclipse.ui.commands.radioStateParameter" name="Choice" optional="false"/>
      <state id="org.eclipse.ui.commands.radioState">
        <class class="org.eclipse.ui.handlers.RadioState">
          <parameter name="default" value="RECTANGLE"/>
          <parameter name="persisted" value="false"/>
        </class>
      </state>
    </command>
    <command id="org.plotbench.ui.mode" name="Selection Mode" categoryId="org.plotbench.ui.commands" defaultHandler="org.plotbench.ui.app.Commands">
      <commandParameter id="org.eclipse.ui.commands.radioStateParameter" name="Choice" optional="false"/>
      <state id="org.eclipse.ui.commands.radioState">
        <class class="org.eclipse.ui.handlers.RadioState">
          <parameter name="default" value="REPLACE"/>
          <parameter name="persisted" value="false"/>
        </class>
      </state>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.plotbench.ui.open" icon="icons/open.svg"/>
    <image commandId="org.plotbench.ui.save" icon="icons/save.svg"/>
    <image commandId="org.plotbench.ui.export" icon="icons/export.svg"/>
    <image commandId="org.plotbench.ui.undo" icon="icons/undo.svg"/>
    <image commandId="org.plotbench.ui.redo" icon="icons/redo.svg"/>
    <image commandId="org.plotbench.ui.copyPicture" icon="icons/copy.svg"/>
    <image commandId="org.plotbench.ui.selectWhere" icon="icons/where.svg"/>
    <image commandId="org.plotbench.ui.exclude" icon="icons/exclude.svg"/>
    <image commandId="org.plotbench.ui.hide" icon="icons/hide.svg"/>
    <image commandId="org.plotbench.ui.label" icon="icons/label.svg"/>
    <image commandId="org.plotbench.ui.colour" icon="icons/colour.svg"/>
    <image commandId="org.plotbench.ui.restore" icon="icons/restore.svg"/>
    <image commandId="org.plotbench.ui.model" icon="icons/model.svg"/>
    <image commandId="org.plotbench.ui.resetZoom" icon="icons/resetZoom.svg"/>
    <image commandId="org.plotbench.ui.reference" icon="icons/help.svg"/>
  </extension>
  <!-- Keys bound in this context win over those that the platform binds for an IDE. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.plotbench.ui.context" name="In the workbench" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.plotbench.ui.new" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.plotbench.ui.open" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+V" commandId="org.plotbench.ui.paste" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" commandId="org.plotbench.ui.reload" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+S" commandId="org.plotbench.ui.save" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+S" commandId="org.plotbench.ui.saveAs" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+E" commandId="org.plotbench.ui.export" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Z" commandId="org.plotbench.ui.undo" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.plotbench.ui.redo" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+Z" commandId="org.plotbench.ui.redo" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.plotbench.ui.copyPicture" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+A" commandId="org.plotbench.ui.selectAll" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+N" commandId="org.plotbench.ui.selectNone" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+I" commandId="org.plotbench.ui.invert" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F" commandId="org.plotbench.ui.selectWhere" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+X" commandId="org.plotbench.ui.exclude" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.plotbench.ui.hide" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+L" commandId="org.plotbench.ui.label" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+R" commandId="org.plotbench.ui.restore" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.plotbench.ui.model" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+." commandId="org.plotbench.ui.stop" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.plotbench.ui.duplicate" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.plotbench.ui.editCall" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.plotbench.ui.zoomIn" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.plotbench.ui.zoomIn" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.plotbench.ui.zoomOut" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.plotbench.ui.resetZoom" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.plotbench.ui.reference" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+1" commandId="org.plotbench.ui.tool" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.commands.radioStateParameter" value="RECTANGLE"/>
    </key>
    <key sequence="M1+2" commandId="org.plotbench.ui.tool" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.commands.radioStateParameter" value="LASSO"/>
    </key>
    <key sequence="M1+3" commandId="org.plotbench.ui.tool" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.commands.radioStateParameter" value="ZOOM"/>
    </key>
    <key sequence="M1+4" commandId="org.plotbench.ui.tool" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.commands.radioStateParameter" value="PAN"/>
    </key>
    <key sequence="M3+1" commandId="org.eclipse.ui.views.showView" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.data"/>
    </key>
    <key sequence="M3+2" commandId="org.eclipse.ui.views.showView" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.inspector"/>
    </key>
    <key sequence="M3+3" commandId="org.eclipse.ui.views.showView" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.table"/>
    </key>
    <key sequence="M3+4" commandId="org.eclipse.ui.views.showView" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.numbers"/>
    </key>
    <key sequence="M3+5" commandId="org.eclipse.ui.views.showView" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.console"/>
    </key>
    <key sequence="M1+M2+P" commandId="org.eclipse.ui.window.quickAccess" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.closePart" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" contextId="org.plotbench.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.plotbench.ui.new" mnemonic="N"/>
        <command commandId="org.plotbench.ui.open" mnemonic="O"/>
        <menu id="org.plotbench.ui.recent" label="Open Recent" mnemonic="T">
          <dynamic id="org.plotbench.ui.recentFiles" class="org.plotbench.ui.app.RecentFiles"/>
        </menu>
        <command commandId="org.plotbench.ui.paste" mnemonic="P"/>
        <command commandId="org.plotbench.ui.reload" mnemonic="R"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.plotbench.ui.save" mnemonic="S"/>
        <command commandId="org.plotbench.ui.saveAs" mnemonic="A"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.plotbench.ui.export" mnemonic="E"/>
        <command commandId="org.plotbench.ui.exportScript" mnemonic="c"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.plotbench.ui.undo" mnemonic="U"/>
        <command commandId="org.plotbench.ui.redo" mnemonic="R"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.plotbench.ui.copyPicture" mnemonic="C"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.plotbench.ui.preferences" mnemonic="P"/>
      </menu>
      <menu id="rows" label="Rows" mnemonic="R">
        <command commandId="org.plotbench.ui.selectAll" mnemonic="A"/>
        <command commandId="org.plotbench.ui.selectNone" mnemonic="N"/>
        <command commandId="org.plotbench.ui.invert" mnemonic="I"/>
        <command commandId="org.plotbench.ui.selectWhere" mnemonic="W"/>
        <command commandId="org.plotbench.ui.selectExcluded" mnemonic="l"/>
        <menu id="modes" label="Selection Mode" mnemonic="M">
          <command commandId="org.plotbench.ui.mode" style="radio" label="Replace" icon="icons/replace.svg" mnemonic="R">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="REPLACE"/>
          </command>
          <command commandId="org.plotbench.ui.mode" style="radio" label="Add" icon="icons/union.svg" mnemonic="A">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="ADD"/>
          </command>
          <command commandId="org.plotbench.ui.mode" style="radio" label="Toggle" icon="icons/toggle.svg" mnemonic="T">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="TOGGLE"/>
          </command>
          <command commandId="org.plotbench.ui.mode" style="radio" label="Subtract" icon="icons/subtract.svg" mnemonic="S">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="SUBTRACT"/>
          </command>
          <command commandId="org.plotbench.ui.mode" style="radio" label="Intersect" icon="icons/intersect.svg" mnemonic="I">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="INTERSECT"/>
          </command>
        </menu>
        <separator name="group6" visible="true"/>
        <command commandId="org.plotbench.ui.exclude" mnemonic="x"/>
        <command commandId="org.plotbench.ui.hide" mnemonic="H"/>
        <command commandId="org.plotbench.ui.label" mnemonic="b"/>
        <command commandId="org.plotbench.ui.colour" mnemonic="C"/>
        <command commandId="org.plotbench.ui.restore" mnemonic="S"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.plotbench.ui.toDataSet" mnemonic="D"/>
        <command commandId="org.plotbench.ui.toColumn" mnemonic="o"/>
      </menu>
      <menu id="analyse" label="Analyse" mnemonic="A">
        <command commandId="org.plotbench.ui.addColumn" mnemonic="C"/>
        <command commandId="org.plotbench.ui.model" mnemonic="M"/>
        <separator name="running" visible="true"/>
        <command commandId="org.plotbench.ui.stop" mnemonic="S"/>
      </menu>
      <menu id="plot" label="Plot" mnemonic="P">
        <menu id="newPlot" label="New" mnemonic="N">
          <dynamic id="org.plotbench.ui.plotMenu" class="org.plotbench.ui.plot.PlotMenu"/>
        </menu>
        <command commandId="org.plotbench.ui.duplicate" mnemonic="D"/>
        <command commandId="org.plotbench.ui.editCall" mnemonic="C"/>
        <separator name="group8" visible="true"/>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Select by Rectangle" icon="icons/rectangle.svg" mnemonic="R">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="RECTANGLE"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Select by Lasso" icon="icons/lasso.svg" mnemonic="L">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="LASSO"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Zoom into Rectangle" icon="icons/zoom.svg" mnemonic="Z">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="ZOOM"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Pan" icon="icons/pan.svg" mnemonic="a">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="PAN"/>
        </command>
        <separator name="group9" visible="true"/>
        <command commandId="org.plotbench.ui.zoomIn" mnemonic="I"/>
        <command commandId="org.plotbench.ui.zoomOut" mnemonic="O"/>
        <command commandId="org.plotbench.ui.resetZoom" mnemonic="R"/>
        <separator name="group10" visible="true"/>
        <command commandId="org.plotbench.ui.nextPage" mnemonic="P"/>
        <command commandId="org.plotbench.ui.previousPage" mnemonic="v"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Data" mnemonic="D" icon="icons/data.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.data"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Inspector" mnemonic="I" icon="icons/inspector.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.inspector"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Table" mnemonic="T" icon="icons/table.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.table"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Numbers" mnemonic="N" icon="icons/numbers.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.numbers"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Console" mnemonic="C" icon="icons/console.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.console"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show View…" mnemonic="V"/>
        <separator name="group11" visible="true"/>
        <command commandId="org.eclipse.ui.window.nextView" label="Next View" mnemonic="x"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore View" mnemonic="M"/>
        <separator name="group12" visible="true"/>
        <command commandId="org.plotbench.ui.theme" mnemonic="L"/>
        <command commandId="org.eclipse.ui.window.quickAccess" label="Find Actions" mnemonic="F"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <separator name="additions" visible="true"/>
        <separator name="group13" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?before=org.eclipse.equinox.p2.ui.sdk.update">
      <command commandId="org.eclipse.ui.views.showView" label="Gallery" mnemonic="G" icon="icons/gallery.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.plotbench.ui.gallery"/>
      </command>
      <command commandId="org.plotbench.ui.reference" mnemonic="R"/>
      <separator name="software" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.plotbench.ui.filesBar">
        <command commandId="org.plotbench.ui.open" tooltip="Opens a data file, script or project"/>
        <command commandId="org.plotbench.ui.save" tooltip="Saves data, calls, row states and layout in one file"/>
        <command commandId="org.plotbench.ui.export" tooltip="Writes the active plot as PDF, SVG or PNG"/>
        <separator name="group14" visible="true"/>
        <command commandId="org.plotbench.ui.undo" tooltip="Takes back the last change"/>
        <command commandId="org.plotbench.ui.redo" tooltip="Makes the last undone change again"/>
      </toolbar>
      <toolbar id="org.plotbench.ui.toolsBar">
        <command commandId="org.plotbench.ui.tool" style="radio" label="Select by Rectangle" icon="icons/rectangle.svg"
            tooltip="Select by click or rectangle; drag the rectangle on to brush">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="RECTANGLE"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Select by Lasso" icon="icons/lasso.svg"
            tooltip="Select what a drawn line encloses">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="LASSO"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Zoom into Rectangle" icon="icons/zoom.svg"
            tooltip="Zoom into a rectangle; the wheel zooms too">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="ZOOM"/>
        </command>
        <command commandId="org.plotbench.ui.tool" style="radio" label="Pan" icon="icons/pan.svg"
            tooltip="Pan by dragging; the middle button pans too">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="PAN"/>
        </command>
        <command commandId="org.plotbench.ui.resetZoom" tooltip="Takes the limits out of the call"/>
      </toolbar>
      <toolbar id="org.plotbench.ui.modesBar">
        <command commandId="org.plotbench.ui.mode" style="radio" label="Replace" icon="icons/replace.svg"
            tooltip="New selection">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="REPLACE"/>
        </command>
        <command commandId="org.plotbench.ui.mode" style="radio" label="Add" icon="icons/union.svg"
            tooltip="Add to the selection (Shift)">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="ADD"/>
        </command>
        <command commandId="org.plotbench.ui.mode" style="radio" label="Toggle" icon="icons/toggle.svg"
            tooltip="Toggle rows (Ctrl)">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="TOGGLE"/>
        </command>
        <command commandId="org.plotbench.ui.mode" style="radio" label="Subtract" icon="icons/subtract.svg"
            tooltip="Subtract from the selection (Alt)">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="SUBTRACT"/>
        </command>
        <command commandId="org.plotbench.ui.mode" style="radio" label="Intersect" icon="icons/intersect.svg"
            tooltip="Intersect with the selection (Shift+Ctrl)">
          <parameter name="org.eclipse.ui.commands.radioStateParameter" value="INTERSECT"/>
        </command>
        <command commandId="org.plotbench.ui.selectWhere" tooltip="Selects the rows that meet a condition"/>
      </toolbar>
      <toolbar id="org.plotbench.ui.statesBar">
        <command commandId="org.plotbench.ui.exclude" tooltip="Leaves the selected rows out, so that smooths and models refit"/>
        <command commandId="org.plotbench.ui.hide" tooltip="Stops drawing the selected rows, which are still computed with"/>
        <command commandId="org.plotbench.ui.label" tooltip="Labels the selected rows, or removes their labels"/>
        <command commandId="org.plotbench.ui.colour" tooltip="Gives the selected rows a lasting colour"/>
        <command commandId="org.plotbench.ui.restore" tooltip="Includes and shows the selected rows again, or all if none is selected"/>
        <separator name="group15" visible="true"/>
        <command commandId="org.plotbench.ui.model" tooltip="Fits a model and shows its diagnostics"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
