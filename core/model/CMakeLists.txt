covaria_folder(USES boosting document explanation linear prepare regimes roles tree validation)
