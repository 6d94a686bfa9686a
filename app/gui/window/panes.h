#pragma once

class QWidget;

namespace covaria::gui {

/// Moves the focus to the next of the window's panes, or with -1 to the one before. They are the tool bar,
/// the list of pages, the page, and the panel beside it.
void focusNextPane(QWidget& window, int step);

}  // namespace covaria::gui
