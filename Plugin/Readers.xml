<ServerManagerConfiguration>
  <ProxyGroup name="internal_sources">
    <SourceProxy name="TractographyReaderBase">
      <DoubleVectorProperty name="MaximumExpansion" command="SetMaximumExpansion"
        number_of_elements="1" default_values="100" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="1"/>
        <Documentation>
          A compressed file is refused if it expands to more than this many times its size, and to
          more than 64 MiB.
        </Documentation>
      </DoubleVectorProperty>
    </SourceProxy>

    <SourceProxy name="TCKReaderCore" class="vtkTCKReader"
      base_proxygroup="internal_sources" base_proxyname="TractographyReaderBase">
      <StringVectorProperty name="ScalarFileNames" label="Scalar Files" command="AddScalarFileName"
        clean_command="RemoveAllScalarFileNames" repeat_command="1" number_of_elements_per_command="1">
        <FileListDomain name="files"/>
        <Hints>
          <FileChooser extensions="tsf txt csv tsv TSF TXT CSV TSV" file_description="Track scalars and weights"/>
        </Hints>
        <Documentation>
          .tsf files, and text files with a row for each line, such as weights or the output of
          tcksample. Each becomes an array.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="FindScalarFiles" command="SetFindScalarFiles"
        number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Also reads NAME.tsf, NAME_*.tsf and NAME.*.tsf beside NAME.tck, and the text files that
          the writer has put there.
        </Documentation>
      </IntVectorProperty>
    </SourceProxy>

    <SourceProxy name="TRKReaderCore" class="vtkTRKReader"
      base_proxygroup="internal_sources" base_proxyname="TractographyReaderBase"/>
    <SourceProxy name="TinyTrackReaderCore" class="vtkTinyTrackReader"
      base_proxygroup="internal_sources" base_proxyname="TractographyReaderBase"/>
    <SourceProxy name="VTKTractogramReaderCore" class="vtkLegacyTractogramReader"
      base_proxygroup="internal_sources" base_proxyname="TractographyReaderBase"/>

    <SourceProxy name="NIfTIAnatomyReaderCore" class="vtkNIFTIAnatomyReader">
      <StringVectorProperty name="ArrayName" command="SetArrayName"
        number_of_elements="1" default_values="NIFTI">
        <Documentation>
          The name of the image's values. The application sets it to the stem of the file, so that
          each image has a colour map of its own.
        </Documentation>
      </StringVectorProperty>

      <!-- Contour is right for an oblique image, so there is never anything to warn of. -->
      <IntVectorProperty name="WarnOfContour" number_of_elements="1" default_values="1"
        panel_visibility="never"/>

      <DoubleVectorProperty name="MaximumExpansion" command="SetMaximumExpansion"
        number_of_elements="1" default_values="2000" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="1"/>
        <Documentation>
          A compressed file is refused if it expands to more than this many times its size, and to
          more than 64 MiB.
        </Documentation>
      </DoubleVectorProperty>
    </SourceProxy>

    <SourceProxy name="TRXReaderCore" class="vtkTRXReader"
      base_proxygroup="internal_sources" base_proxyname="TractographyReaderBase">
      <StringVectorProperty name="Groups" command="GetGroupSelection"
        si_class="vtkSIDataArraySelectionProperty" information_property="GroupsInfo"
        number_of_elements_per_command="2" repeat_command="1" element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <RequiredProperties>
            <Property function="ArrayList" name="GroupsInfo"/>
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>
          The groups to show. A line is read if any of its groups is ticked.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="GroupsInfo" command="GetGroupSelection" information_only="1"
        si_class="vtkSIDataArraySelectionProperty" number_of_elements_per_command="2"/>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="sources">
    <SourceProxy name="TCKReader" label="TCK Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads MRtrix tracks.">
        Reads MRtrix .tck and .tck.gz files, with their scalars and weights. Points are in world
        RAS millimetres. A numbered series of files plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="TCKReaderCore"/>
        <ExposedProperties>
          <Property name="ScalarFileNames"/>
          <Property name="FindScalarFiles"/>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="tck tck.gz TCK TCK.GZ TCK.gz tck.GZ" file_description="MRtrix tracks"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="TRKReader" label="TRK Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads TrackVis tracks.">
        Reads TrackVis .trk and .trk.gz files, with their scalars and properties. Points are in
        world RAS millimetres. A numbered series of files plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="TRKReaderCore"/>
        <ExposedProperties>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="trk TRK trk.gz TRK.GZ trk.GZ TRK.gz" file_description="TrackVis tracks"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="TRXReader" label="TRX Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads TRX tractograms.">
        Reads .trx archives and folders, with their arrays and groups. Colour by GroupId, or by
        the array of one group. Points are in world RAS millimetres. A numbered series of files
        plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="TRXReaderCore"/>
        <ExposedProperties>
          <Property name="GroupsInfo"/>
          <Property name="Groups"/>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="trx TRX" file_description="TRX tractograms"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="TinyTrackReader" label="Tiny Track Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads DSI Studio tracks.">
        Reads DSI Studio's .tt.gz files. Points are in RAS millimetres, through the file's
        trans_to_mni. A numbered series of files plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="TinyTrackReaderCore"/>
        <ExposedProperties>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="tt.gz TT.GZ TT.gz tt.GZ" file_description="DSI Studio tracks"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <!-- Of the readers that can read a file, OpenDataFile takes the one whose name sorts first. -->
    <SourceProxy name="AnatomicalVTKReader" label="VTK Tractogram Reader (RAS)" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName"
      base_proxygroup="sources" base_proxyname="VTKTractogramReader">
      <Documentation short_help="Reads .vtk and .vtp tractograms in RAS.">
        Reads the lines of a .vtk or .vtp file that names its space, as those of 3D Slicer do, and
        turns them from LPS to RAS. A numbered series of files plays as time. For any other such
        file, a script can call VTKTractogramReader.
      </Documentation>

      <Hints>
        <ReaderFactory extensions="vtk VTK vtp VTP" file_description="VTK tractograms, such as 3D Slicer's"/>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="NIfTIAnatomyReader" label="NIfTI Anatomy Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads NIfTI images into the space of the tractograms.">
        Reads .nii and .nii.gz images and masks, and places them by their affine in world RAS
        millimetres, where the tractograms are. A numbered series of files plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="NIfTIAnatomyReaderCore"/>
        <ExposedProperties>
          <Property name="ArrayName"/>
          <Property name="WarnOfContour"/>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="nii nii.gz NII NII.GZ NII.gz nii.GZ" file_description="NIfTI images"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <!-- In a ProxyGroup, ParaView would list a reader that claims no files in the Sources menu. -->
  <Unlisted name="sources">
    <SourceProxy name="VTKTractogramReader" label="VTK Tractogram Reader" class="vtkFileSeriesReader"
      si_class="vtkSIMetaReaderProxy" file_name_method="SetFileName">
      <Documentation short_help="Reads .vtk and .vtp tractograms in RAS.">
        Reads the lines of a .vtk or .vtp file. One that 3D Slicer wrote in LPS, with SPACE=LPS in
        its title or its field data, is turned to RAS. A numbered series of files plays as time.
      </Documentation>

      <SubProxy>
        <Proxy name="Reader" proxygroup="internal_sources" proxyname="VTKTractogramReaderCore"/>
        <ExposedProperties>
          <Property name="MaximumExpansion"/>
        </ExposedProperties>
      </SubProxy>

      <StringVectorProperty name="FileNames" command="AddFileName"
        clean_command="RemoveAllFileNames" repeat_command="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file, or a series of them.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Voxel Ray Traced Lines"/>
      </Hints>
    </SourceProxy>
  </Unlisted>
</ServerManagerConfiguration>
