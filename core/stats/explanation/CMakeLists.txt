covaria_folder(USES estimation)
