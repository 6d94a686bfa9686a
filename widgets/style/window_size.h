#pragma once

#include <QSize>

class QWidget;

namespace covaria::widgets {

/// Gives a window that size, or as much of it as the screen has room for. Returns whether it got all of it.
/// A laptop's 1920 by 1080 pixels are only 1280 by 720 at the usual scaling of 150%.
bool resizeWithinScreen(QWidget& window, QSize wanted);

}  // namespace covaria::widgets
