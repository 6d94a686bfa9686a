#include "widgets/style/window_size.h"

#include <QScreen>
#include <QWidget>

namespace covaria::widgets {

bool resizeWithinScreen(QWidget& window, QSize wanted) {
    // The title bar and the borders cannot be measured before the window is shown.
    constexpr QSize frame(16, 40);
    const QSize size = wanted.boundedTo(window.screen()->availableSize() - frame);
    window.resize(size);
    return size == wanted;
}

}  // namespace covaria::widgets
