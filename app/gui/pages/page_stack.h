#pragma once

#include <QStackedWidget>

namespace covaria::gui {

/// Takes the room that it is given. A plain stack would lay out the text of every hidden page to find its
/// size.
class PageStack : public QStackedWidget {
public:
    bool hasHeightForWidth() const override { return false; }
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override {
        return {24 * fontMetrics().height(), 18 * fontMetrics().height()};
    }
};

}  // namespace covaria::gui
