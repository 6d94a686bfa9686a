covaria_folder(USES boosting document explanation io linear regimes rows tree validation)
