covaria_folder(USES data validation)
