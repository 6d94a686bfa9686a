covaria_folder(USES project widgets)
