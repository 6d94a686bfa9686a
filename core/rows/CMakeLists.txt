covaria_folder(USES data)
