covaria_folder(USES clere grouping model views)
