covaria_folder(USES text)
