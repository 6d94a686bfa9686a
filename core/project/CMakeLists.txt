covaria_folder(USES analyses)
