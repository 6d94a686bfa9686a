covaria_folder(USES document io options PUBLIC Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
set_target_properties(covaria_widgets PROPERTIES AUTOMOC ON)
