<ServerManagerConfiguration>
  <ProxyGroup name="internal_writers">
    <Proxy name="TractographyWriterBase">
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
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

      <StringVectorProperty name="ReferenceImage" command="SetReferenceImage"
        number_of_elements="1" default_values="">
        <FileListDomain name="files"/>
        <Hints>
          <FileChooser extensions="nii nii.gz NII NII.GZ" file_description="NIfTI images"/>
        </Hints>
        <Documentation>
          A NIfTI image of the subject, whose grid the file states as its spatial reference. Without
          one the reference is that of the file from which the lines were read.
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
    </Proxy>
  </ProxyGroup>

  <ProxyGroup name="writers">
    <WriterProxy name="TCKWriter" class="vtkTCKWriter" supports_parallel="1"
      base_proxygroup="internal_writers" base_proxyname="TractographyWriterBase">
      <Documentation short_help="Writes MRtrix tracks.">
        Writes lines as MRtrix tracks, with the arrays that the format can hold and a spatial
        reference. In parallel the first process writes the lines of all.
      </Documentation>

      <IntVectorProperty name="WriteScalarFiles" command="SetWriteScalarFiles"
        number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Writes each array and group to NAME_ARRAY.tsf or NAME_ARRAY.txt beside NAME.tck.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory file_description="MRtrix tracks"
          extensions="tck tck.gz"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="TRKWriter" class="vtkTRKWriter" supports_parallel="1"
      base_proxygroup="internal_writers" base_proxyname="TractographyWriterBase">
      <Documentation short_help="Writes TrackVis tracks.">
        Writes lines as TrackVis tracks, with the arrays that the format can hold and a spatial
        reference. In parallel the first process writes the lines of all.
      </Documentation>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory file_description="TrackVis tracks"
          extensions="trk trk.gz"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="TRXWriter" class="vtkTRXWriter" supports_parallel="1"
      base_proxygroup="internal_writers" base_proxyname="TractographyWriterBase">
      <Documentation short_help="Writes TRX tractograms.">
        Writes lines as a TRX tractogram, with the arrays that the format can hold and a spatial
        reference. In parallel the first process writes the lines of all.
      </Documentation>

      <IntVectorProperty name="Compress" command="SetCompress"
        number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Deflates the members of a .trx archive.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory file_description="TRX tractograms"
          extensions="trx"/>
      </Hints>
    </WriterProxy>

    <!-- ParaView chooses a writer by the last suffix alone, and minds its letter case. -->
    <WriterProxy name="TractogramWriter" class="vtkAnyTractographyWriter" supports_parallel="1"
      base_proxygroup="internal_writers" base_proxyname="TractographyWriterBase">
      <Documentation short_help="Writes the tractogram that the name says.">
        Writes lines as .tck.gz or .trk.gz, or as .tck, .trk or .trx in another letter case, as
        the name of the file says.
      </Documentation>

      <IntVectorProperty name="WriteScalarFiles" command="SetWriteScalarFiles"
        number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Writes each array and group to NAME_ARRAY.tsf or NAME_ARRAY.txt beside NAME.tck.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="Compress" command="SetCompress"
        number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Deflates the members of a .trx archive.
        </Documentation>
      </IntVectorProperty>

      <Hints>
        <Property name="Input" show="0"/>
        <WriterFactory file_description="Tractograms, by their name"
          extensions="gz gZ Gz GZ tcK tCk tCK Tck TcK TCk TCK trK tRk tRK Trk TrK TRk TRK trX tRx tRX Trx TrX TRx TRX"/>
      </Hints>
    </WriterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
