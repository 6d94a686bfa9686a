# One target per folder, so that a dependency in the wrong direction fails to link.
foreach(folder base linear grouping tree regimes clere correg missing validation
    text data io simulation document analysis project)
  add_subdirectory(${folder})
endforeach()
