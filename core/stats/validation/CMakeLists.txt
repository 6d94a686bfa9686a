covaria_folder(USES missing)
