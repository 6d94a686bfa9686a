covaria_folder(USES linear)
