covaria_folder(USES boosting capability document explanation gp linear prepare regimes roles tree validation)
