covaria_library(widgets
  SOURCES
    data_model.cpp data_view.cpp document_view.cpp file_dialogs.cpp gallery_view.cpp graph_canvas.cpp graph_view.cpp
    labels.cpp name_picker.cpp option_editors.cpp options_form.cpp outlined_style.cpp plot_export.cpp plot_view.cpp
    result_table_view.cpp table_view.cpp theme.cpp typed_numbers.cpp
    figures/bar_figure.cpp figures/chart_series.cpp figures/figure.cpp figures/furniture.cpp
    figures/graph_figure.cpp figures/map_figure.cpp figures/scale.cpp figures/tree_figure.cpp figures/xy_figure.cpp
  PUBLIC covaria_analysis Qt6::Widgets
  PRIVATE covaria_io Qt6::Charts Qt6::Svg)
set_target_properties(covaria_widgets PROPERTIES AUTOMOC ON)
