<ServerManagerConfiguration>
  <!-- ParaView takes a group by its name, whatever its tag. In a ProxyGroup it would give each
       extension hints for the menu, and those would replace the proxy's own. -->
  <Extensions name="sources">
    <!-- It then passes on that a file's title says LPS. -->
    <Extension name="LegacyVTKFileReader">
      <Property name="HostMending" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
  </Extensions>

  <Extensions name="filters">
    <!-- These then honour the directions of an oblique image. -->
    <Extension name="Contour">
      <Property name="HostMending" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="Clip">
      <Property name="HostMending" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="IsoVolume">
      <Property name="HostMending" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>

    <!-- These then keep the groups and arrays of the tractograms that they merge. -->
    <Extension name="Append">
      <Property name="LosslessMerging" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="AppendPolyData">
      <Property name="LosslessMerging" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="GroupDataSets">
      <Property name="LosslessMerging" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="MergeBlocks">
      <Property name="LosslessMerging" si_class="vtkSIHostMendingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
  </Extensions>
</ServerManagerConfiguration>
