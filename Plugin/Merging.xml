<ServerManagerConfiguration>
  <!-- ParaView's own filters then keep the groups and arrays of the tractograms that they merge. -->
  <ProxyGroup name="filters">
    <Extension name="Append">
      <Property name="LosslessMerging" si_class="vtkSILosslessMergingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="AppendPolyData">
      <Property name="LosslessMerging" si_class="vtkSILosslessMergingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="GroupDataSets">
      <Property name="LosslessMerging" si_class="vtkSILosslessMergingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
    <Extension name="MergeBlocks">
      <Property name="LosslessMerging" si_class="vtkSILosslessMergingProperty"
        is_internal="1" panel_visibility="never"/>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
