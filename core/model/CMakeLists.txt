covaria_folder(USES document io linear regimes tree validation)
