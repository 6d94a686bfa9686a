covaria_optimise_lightly()
covaria_folder(USES document io validation)
