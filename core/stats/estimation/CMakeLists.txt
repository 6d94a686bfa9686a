covaria_folder(USES base)
