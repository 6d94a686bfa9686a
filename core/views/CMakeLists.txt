covaria_folder(USES document io validation)
