set(interfaces "")
set(sources "")
set(resources "")
if (PARAVIEW_USE_QT)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" Qt/[A-Z]*.cxx)
  set(resources Icons/Icons.qrc)
  paraview_plugin_add_toolbar(CLASS_NAME pqLinesToolbar INTERFACES interfaces SOURCES toolbar_sources)
  list(APPEND sources ${toolbar_sources} Qt/pqLinesToolbar.cxx Qt/pqLinesToolbar.h)
  foreach (class IN ITEMS
      pqTubeContexts pqIdleRefinement pqFirstLook pqDisplayChoices pqLineTooltips pqRegionWidgets)
    paraview_plugin_add_auto_start(
      CLASS_NAME "${class}" STARTUP start SHUTDOWN stop
      INTERFACES start_interfaces SOURCES start_sources)
    list(APPEND interfaces ${start_interfaces})
    list(APPEND sources ${start_sources} "Qt/${class}.cxx" "Qt/${class}.h")
  endforeach ()
  foreach (widget IN ITEMS "GROUP_WIDGET;TubePresets;pqTubePresetsWidget"
      "GROUP_WIDGET;TubeSlabPlane;pqTubeSlabWidget" "WIDGET;TubeRadius;pqTubeRadiusWidget"
      "WIDGET;LinesSummary;pqLinesSummaryWidget" "WIDGET_DECORATOR;ResetShare;pqResetShareDecorator"
      "WIDGET_DECORATOR;LiveApply;pqLiveApplyDecorator" "WIDGET_DECORATOR;FollowUp;pqFollowUpDecorator"
      "WIDGET_DECORATOR;PlayPattern;pqPlayPatternDecorator")
    list(POP_FRONT widget kind type class)
    paraview_plugin_add_property_widget(
      KIND "${kind}" TYPE "${type}" CLASS_NAME "${class}"
      INTERFACES widget_interfaces SOURCES widget_sources)
    list(APPEND interfaces ${widget_interfaces})
    list(APPEND sources ${widget_sources} "Qt/${class}.cxx" "Qt/${class}.h")
  endforeach ()
endif ()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Panel.xml.in Help/Contents.xml)
file(READ Help/Contents.xml contents)
file(READ Panel.xml.in panel)
configure_file(Representation.xml.in Representation.xml @ONLY)
paraview_add_plugin(VoxelRayTracedLines
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_SERVER
  REQUIRED_ON_CLIENT
  MODULES VoxelRayTracedLines::Proxies VoxelRayTracedLines::Representation ${vrtl_modules}
  MODULE_FILES
    "${CMAKE_CURRENT_SOURCE_DIR}/Proxies/vtk.module"
    "${CMAKE_CURRENT_SOURCE_DIR}/Representation/vtk.module"
  SERVER_MANAGER_XML
    "${CMAKE_CURRENT_BINARY_DIR}/Representation.xml" Readers.xml Writers.xml Filters.xml
    Measuring.xml Host.xml Sources.xml
  DOCUMENTATION_DIR "${CMAKE_CURRENT_SOURCE_DIR}/Help"
  DOCUMENTATION_TOC "${contents}"
  UI_RESOURCES ${resources}
  UI_INTERFACES ${interfaces}
  SOURCES ${sources})
# The sources that ParaView generates cannot share a batch.
set_target_properties(VoxelRayTracedLines PROPERTIES UNITY_BUILD_MODE GROUP)
if (PARAVIEW_USE_QT)
  list(FILTER sources INCLUDE REGEX "^Qt/.*\\.cxx$")
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP Qt)
  target_include_directories(VoxelRayTracedLines PRIVATE Qt)
  target_link_libraries(VoxelRayTracedLines PRIVATE ParaView::pqApplicationComponents vrtlCommon)
endif ()
