<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SelectLines" label="Select Lines" class="vtkSelectLinesFilter">
      <Documentation short_help="Keeps or drops whole lines by a sphere, box or plane.">
        Keeps or drops whole lines by a sphere, box or plane, and by length. All arrays are kept,
        so several can be chained. Once applied, it follows its widget as that is dragged.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          The lines to select from.
        </Documentation>
      </InputProperty>

      <SummaryProperty name="Summary" command="GetSummary" si_class="vtkSIStringVectorProperty"
        number_of_elements="1" default_values="" information_only="1"
        panel_visibility="default" panel_widget="LinesSummary">
        <Documentation>
          How many lines are kept, and the mean and the standard deviation of their lengths.
        </Documentation>
      </SummaryProperty>

      <IntVectorProperty name="Mode" command="SetMode" number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Include"/>
          <Entry value="1" text="Exclude"/>
        </EnumerationDomain>
        <Documentation>
          Include keeps the lines that pass the test, and Exclude drops them. The limits of length
          apply in either mode.
        </Documentation>
      </IntVectorProperty>

      <ProxyProperty name="Region" command="SetRegion">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Sphere"/>
          <Proxy group="implicit_functions" name="Box"/>
          <Proxy group="implicit_functions" name="Plane"/>
        </ProxyListDomain>
        <Hints>
          <PropertyWidgetDecorator type="LiveApply"/>
        </Hints>
        <Documentation>
          The sphere, box or plane.
        </Documentation>
      </ProxyProperty>

      <DoubleVectorProperty name="DisplayMatrix" command="SetDisplayMatrix" number_of_elements="16"
        default_values="1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1" argument_is_array="1" panel_visibility="never">
        <Documentation>
          The matrix, by rows, with which the lines are displayed. The region meets them as it places
          them. The application sets it from the transform of their display.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="Test" command="SetTest"
        number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Passes Through"/>
          <Entry value="1" text="Either End Inside"/>
          <Entry value="2" text="Both Ends Inside"/>
          <Entry value="3" text="Anywhere"/>
        </EnumerationDomain>
        <Documentation>
          What a line must do to meet the region. Segments are tested, not just points. A line passes
          through a plane if it crosses it, and an end is inside if it lies behind the normal.
          Anywhere selects by length alone.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="MinimumLength" command="SetMinimumLength"
        number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Shorter lines are dropped.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumLength" command="SetMaximumLength"
        number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Longer lines are dropped. 0 is no limit.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="Invert" command="SetInvert"
        number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Gives the lines that would otherwise be dropped, for whichever reason.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="JoinCells" command="SetJoinCells"
        number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Takes cells that form a chain, and the halves of a streamline, as the one line that is
          drawn of them. Off, each cell is a line.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <ShowInMenu category="Lines" icon=":/VoxelRayTracedLines/SelectLines.svg"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SelectLinesByLabel" label="Select Lines By Label" class="vtkSelectLinesFilter">
      <Documentation short_help="Keeps or drops whole lines by a label image.">
        Keeps or drops whole lines by the voxels of a label image, and by length. The image must
        be in the same space as the lines.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          The lines to select from.
        </Documentation>
      </InputProperty>

      <InputProperty name="LabelImage" command="SetInputConnection"
        port_index="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="any-except-field" number_of_components="1"/>
        <Documentation>
          The image of labels.
        </Documentation>
      </InputProperty>

      <SummaryProperty name="Summary" command="GetSummary" si_class="vtkSIStringVectorProperty"
        number_of_elements="1" default_values="" information_only="1"
        panel_visibility="default" panel_widget="LinesSummary">
        <Documentation>
          How many lines are kept, and the mean and the standard deviation of their lengths.
        </Documentation>
      </SummaryProperty>

      <IntVectorProperty name="Mode" command="SetMode" number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Include"/>
          <Entry value="1" text="Exclude"/>
        </EnumerationDomain>
        <Documentation>
          Include keeps the lines that pass the test, and Exclude drops them. The limits of length
          apply in either mode.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="LabelArray" command="SetInputArrayToProcess"
        number_of_elements="5" element_types="0 0 0 0 2" default_values="0;1;0;0;" default_values_delimiter=";">
        <ArrayListDomain name="array_list" attribute_type="Scalars" input_domain_name="input_array">
          <RequiredProperties>
            <Property function="Input" name="LabelImage"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The array that holds the labels.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="Labels" command="AddLabel"
        clean_command="RemoveAllLabels" repeat_command="1" number_of_elements_per_command="1">
        <Documentation>
          The labels that make up the region. With none, the image is a mask.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaskThreshold" command="SetMaskThreshold"
        number_of_elements="1" default_values="0.5">
        <Documentation>
          A mask is the voxels of at least this value. If it holds only whole numbers, their sign is
          ignored.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="Test" command="SetTest"
        number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Passes Through"/>
          <Entry value="1" text="Either End Inside"/>
          <Entry value="2" text="Both Ends Inside"/>
          <Entry value="3" text="Anywhere"/>
        </EnumerationDomain>
        <Documentation>
          What a line must do to meet the region. Segments are tested, not just points. A line passes
          through a plane if it crosses it, and an end is inside if it lies behind the normal.
          Anywhere selects by length alone.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="MinimumLength" command="SetMinimumLength"
        number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Shorter lines are dropped.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumLength" command="SetMaximumLength"
        number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Longer lines are dropped. 0 is no limit.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="Invert" command="SetInvert"
        number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Gives the lines that would otherwise be dropped, for whichever reason.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="JoinCells" command="SetJoinCells"
        number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Takes cells that form a chain, and the halves of a streamline, as the one line that is
          drawn of them. Off, each cell is a line.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <ShowInMenu category="Lines" icon=":/VoxelRayTracedLines/SelectLinesByLabel.svg"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="DissectionContext" label="Dissection Context" class="vtkPassThrough">
      <Documentation short_help="Shows faintly what a dissection has left out.">
        Passes on the lines that a chain of Select Lines filters starts from. The switch Show What Is
        Left Out adds it, and draws it thin and faint round the lines that are kept. Look Inside What
        Is Left Out draws it opaque, with an opening in front of them.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          All the lines.
        </Documentation>
      </InputProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
