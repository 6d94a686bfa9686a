covaria_optimise_lightly()
covaria_folder(USES base PUBLIC Qt6::Core)
