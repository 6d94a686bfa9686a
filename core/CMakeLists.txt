# A folder can use only those before it.
foreach(folder base stats text options data rows document io prepare simulation model views methods study
               present analyses project)
  add_subdirectory(${folder})
endforeach()
