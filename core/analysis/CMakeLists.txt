file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
covaria_library(analysis
  SOURCES ${sources}
  PUBLIC covaria_rows covaria_document covaria_validation
  PRIVATE covaria_clere covaria_drivers covaria_grouping covaria_io covaria_regimes covaria_simulation covaria_tree)
