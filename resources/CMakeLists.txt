add_library(covaria_resources OBJECT)
target_link_libraries(covaria_resources PRIVATE Qt6::Core)
# Nothing refers to a resource, so a program must link its object and not an archive.
target_sources(covaria_resources INTERFACE $<TARGET_OBJECTS:covaria_resources>)
qt_add_resources(covaria_resources resources PREFIX / FILES covaria.svg report.css
  word/document.xml word/footer.xml word/picture.xml word/styles.xml)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(covaria_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
