<ServerManagerConfiguration>
  <ProxyGroup name="internal_writers">
    <Proxy name="TCKWriterCore" class="vtkTCKWriter">
      <IntVectorProperty name="WriteScalarFiles" command="SetWriteScalarFiles"
        number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Writes each point array of one component to NAME_ARRAY.tsf beside NAME.tck.
        </Documentation>
      </IntVectorProperty>
    </Proxy>

    <Proxy name="TRKWriterCore" class="vtkTRKWriter"/>

    <Proxy name="TRXWriterCore" class="vtkTRXWriter">
      <IntVectorProperty name="Compress" command="SetCompress"
        number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Deflates the members of the archive.
        </Documentation>
      </IntVectorProperty>
    </Proxy>
  </ProxyGroup>

  <ProxyGroup name="writers">
    <PSWriterProxy name="TCKWriter" class="vtkParallelSerialWriter" file_name_method="SetFileName">
      <Documentation short_help="Writes MRtrix tracks.">
        Writes the lines of polydata as MRtrix tracks, with the arrays that the format can hold
        and the spatial reference of the source. In parallel the lines are gathered first.
      </Documentation>

      <SubProxy>
        <Proxy name="Writer" proxygroup="internal_writers" proxyname="TCKWriterCore"/>
        <ExposedProperties>
          <Property name="WriteScalarFiles"/>
        </ExposedProperties>
      </SubProxy>
      <SubProxy>
        <Proxy name="PostGatherHelper" class="vtkAppendLinePieces"/>
      </SubProxy>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>
          The lines to write.
        </Documentation>
      </InputProperty>

      <StringVectorProperty name="FileName" command="SetFileName"
        number_of_elements="1" panel_visibility="never">
        <Documentation>
          The file to write.
        </Documentation>
      </StringVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory extensions="tck" file_description="MRtrix tracks"/>
      </Hints>
    </PSWriterProxy>

    <PSWriterProxy name="TRKWriter" class="vtkParallelSerialWriter" file_name_method="SetFileName">
      <Documentation short_help="Writes TrackVis tracks.">
        Writes the lines of polydata as TrackVis tracks, with the arrays that the format can hold
        and the spatial reference of the source. In parallel the lines are gathered first.
      </Documentation>

      <SubProxy>
        <Proxy name="Writer" proxygroup="internal_writers" proxyname="TRKWriterCore"/>
      </SubProxy>
      <SubProxy>
        <Proxy name="PostGatherHelper" class="vtkAppendLinePieces"/>
      </SubProxy>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>
          The lines to write.
        </Documentation>
      </InputProperty>

      <StringVectorProperty name="FileName" command="SetFileName"
        number_of_elements="1" panel_visibility="never">
        <Documentation>
          The file to write.
        </Documentation>
      </StringVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory extensions="trk gz" file_description="TrackVis tracks"/>
      </Hints>
    </PSWriterProxy>

    <PSWriterProxy name="TRXWriter" class="vtkParallelSerialWriter" file_name_method="SetFileName">
      <Documentation short_help="Writes TRX tractograms.">
        Writes the lines of polydata as TRX tractograms, with the arrays that the format can hold
        and the spatial reference of the source. In parallel the lines are gathered first.
      </Documentation>

      <SubProxy>
        <Proxy name="Writer" proxygroup="internal_writers" proxyname="TRXWriterCore"/>
        <ExposedProperties>
          <Property name="Compress"/>
        </ExposedProperties>
      </SubProxy>
      <SubProxy>
        <Proxy name="PostGatherHelper" class="vtkAppendLinePieces"/>
      </SubProxy>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>
          The lines to write.
        </Documentation>
      </InputProperty>

      <StringVectorProperty name="FileName" command="SetFileName"
        number_of_elements="1" panel_visibility="never">
        <Documentation>
          The file to write.
        </Documentation>
      </StringVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory extensions="trx" file_description="TRX tractograms"/>
      </Hints>
    </PSWriterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
