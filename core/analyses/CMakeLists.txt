covaria_folder(USES drivers simulation study)
