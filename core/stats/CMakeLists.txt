# Eigen in, a plain struct out, and no Qt.
foreach(folder estimation linear grouping tree boosting gp explanation regimes clere correg missing validation drivers
               delays roles monitoring experiments capability)
  add_subdirectory(${folder})
endforeach()
