<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="MeasureLines" label="Measure Lines" class="vtkMeasureLinesFilter">
      <Documentation short_help="Measures the length of each line.">
        Adds the cell array Length, which is that of each cell's whole line, and the point array
        ArcLength, which is the way from the line's start.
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
          The lines to measure.
        </Documentation>
      </InputProperty>

      <SummaryProperty name="Summary" command="GetSummary" si_class="vtkSIStringVectorProperty"
        number_of_elements="1" default_values="" information_only="1"
        panel_visibility="default" panel_widget="LinesSummary">
        <Documentation>
          How many lines there are, and the mean and the standard deviation of their lengths.
        </Documentation>
      </SummaryProperty>

      <IntVectorProperty name="JoinCells" command="SetJoinCells"
        number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Takes cells that form a chain, and the halves of a streamline, as the one line that is
          drawn of them. Off, each cell is a line.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <ShowInMenu category="Lines" icon=":/VoxelRayTracedLines/MeasureLines.svg"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SampleImageAlongLines" label="Sample Image Along Lines"
      class="vtkPVSampleImageAlongLinesFilter">
      <Documentation short_help="Gives lines the values of an image.">
        Adds a point array of the image's values, which is NaN outside it, and a cell array of the
        same name with each line's mean, or with the label in which it runs farthest. The image must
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
          The lines.
        </Documentation>
      </InputProperty>

      <InputProperty name="Image" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="any-except-field"/>
        <Documentation>
          The image, such as a map of FA.
        </Documentation>
      </InputProperty>

      <StringVectorProperty name="ImageArray" command="SetInputArrayToProcess"
        number_of_elements="5" element_types="0 0 0 0 2" default_values="0;1;0;0;" default_values_delimiter=";">
        <ArrayListDomain name="array_list" attribute_type="Scalars" input_domain_name="input_array">
          <RequiredProperties>
            <Property function="Input" name="Image"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The array of the image that is sampled.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="Interpolation" command="SetInterpolation"
        number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Linear"/>
          <Entry value="2" text="Nearest"/>
        </EnumerationDomain>
        <Documentation>
          Automatic is Nearest for an image whose header says that it holds labels, and else Linear.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="ResultArrayName" command="SetResultArrayName"
        number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>The name of the image's file</PlaceholderText>
        </Hints>
        <Documentation>
          The name of the two new arrays. While it is empty, it is the stem of the image's file.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="JoinCells" command="SetJoinCells"
        number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Takes cells that form a chain, and the halves of a streamline, as the one line that is
          drawn of them. Off, each cell is a line.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <ShowInMenu category="Lines" icon=":/VoxelRayTracedLines/SampleImageAlongLines.svg"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="LineProfile" label="Line Profile" class="vtkLineProfileFilter">
      <Documentation short_help="Charts the mean of an array along a bundle.">
        Turns all lines to run the same way, and puts nodes at equal distances along each. The table
        gives the Mean, the StandardDeviation and the Count of the array's values at each Node, and
        its mean place as X, Y and Z.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="any-except-field" optional="1"/>
        <Documentation>
          The bundle.
        </Documentation>
      </InputProperty>

      <StringVectorProperty name="Array" command="SetInputArrayToProcess"
        number_of_elements="5" element_types="0 0 0 0 2" default_values="0;0;0;0;" default_values_delimiter=";">
        <ArrayListDomain name="array_list" attribute_type="Scalars" input_domain_name="input_array">
          <RequiredProperties>
            <Property function="Input" name="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The values along the lines. A vector gives its magnitude.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="Start" command="SetStart"
        number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Left"/>
          <Entry value="2" text="Right"/>
          <Entry value="3" text="Posterior"/>
          <Entry value="4" text="Anterior"/>
          <Entry value="5" text="Inferior"/>
          <Entry value="6" text="Superior"/>
        </EnumerationDomain>
        <Documentation>
          Which end is node 0. Automatic is upstream for a flow, and else the lower end on the axis
          along which the ends lie farthest apart.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="NumberOfNodes" command="SetNumberOfNodes"
        number_of_elements="1" default_values="100">
        <IntRangeDomain name="range" min="2"/>
        <Documentation>
          How many nodes each line gets, from one end to the other.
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
        <ShowInMenu category="Lines" icon=":/VoxelRayTracedLines/LineProfile.svg"/>
        <View type="XYChartView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
