covaria_folder(USES drivers)
