covaria_folder(USES estimation text)
