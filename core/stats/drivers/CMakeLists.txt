covaria_folder(USES linear missing)
