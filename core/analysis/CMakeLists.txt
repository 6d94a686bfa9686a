file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
covaria_library(analysis
  SOURCES ${sources}
  PUBLIC covaria_data covaria_document covaria_validation
  PRIVATE covaria_clere covaria_grouping covaria_io covaria_regimes covaria_simulation covaria_tree)
