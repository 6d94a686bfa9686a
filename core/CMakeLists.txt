# One target per folder, which names the others that it may use.
foreach(folder base linear grouping tree regimes clere correg missing validation drivers
    text data rows io simulation document analysis project)
  add_subdirectory(${folder})
endforeach()
