covaria_folder(USES methods rows)
