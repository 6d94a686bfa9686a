covaria_optimise_lightly()
covaria_folder(USES delays methods monitoring roles)
