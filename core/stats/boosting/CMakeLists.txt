covaria_folder(USES estimation PRIVATE ${XGBOOST_LIBRARY})
target_include_directories(covaria_boosting SYSTEM PRIVATE ${XGBOOST_INCLUDE_DIR})
