covaria_optimise_lightly()
covaria_folder(USES capability delays experiments methods monitoring roles)
