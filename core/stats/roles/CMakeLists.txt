covaria_folder(USES delays)
