covaria_folder(USES correg)
