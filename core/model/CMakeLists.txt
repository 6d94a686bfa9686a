covaria_folder(USES boosting capability document explanation linear prepare regimes roles tree validation)
