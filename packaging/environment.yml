# Everything that builds and tests Covaria, from conda-forge. It needs no root.
name: covaria
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cli11
  - cmake
  - cxx-compiler
  - eigen
  - fast_float
  - fonts-conda-forge
  - libboost-devel
  - libhwy
  - libzip
  - zlib
  - muparser
  - ninja
  - pkg-config
  - poppler
  - qt6-charts
  - qt6-main
  - tbb-devel
  - uchardet
