covaria_optimise_lightly()
covaria_folder(USES present)
