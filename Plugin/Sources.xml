<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="LineSet" label="Line Set" class="vtkLineSetSource">
      <Documentation short_help="Generates lines that move in time.">
        Generates a seeded set of lines that moves in time, within about 64 units of the origin.
      </Documentation>

      <IntVectorProperty name="Kind" command="SetKind"
        number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Turbulence"/>
          <Entry value="1" text="Bundles"/>
          <Entry value="2" text="Hair"/>
        </EnumerationDomain>
        <Documentation>
          Streamlines of an unsteady turbulent field, brain-like bundles, or hair.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="NumberOfLines" command="SetNumberOfLines"
        number_of_elements="1" default_values="4000">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          How many lines there are.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="StepLength" command="SetStepLength"
        number_of_elements="1" default_values="1.5">
        <DoubleRangeDomain name="range" min="0.001"/>
        <Documentation>
          The length of a segment.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="NumberOfSegments" command="SetNumberOfSegments"
        number_of_elements="1" default_values="0" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The number of segments in all. With 0, lines have their natural length.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="Seed" command="SetSeed"
        number_of_elements="1" default_values="1">
        <Documentation>
          The same seed gives the same lines.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="NumberOfTimeSteps" command="SetNumberOfTimeSteps"
        number_of_elements="1" default_values="100" panel_visibility="advanced">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>
          How many time steps there are, a tenth apart.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
