covaria_optimise_lightly()
covaria_folder(USES clere grouping model views)
