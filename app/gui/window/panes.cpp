#include "app/gui/window/panes.h"

#include "app/gui/window/page_list.h"
#include "widgets/forms/side_panel.h"

#include <QToolBar>

#include <array>

namespace covaria::gui {
namespace {

enum Pane { Tools, Pages, Content, Panel, PaneCount };

Pane paneOf(const QWidget* widget) {
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (qobject_cast<const QToolBar*>(widget) != nullptr) {
            return Tools;
        }
        if (qobject_cast<const PageList*>(widget) != nullptr) {
            return Pages;
        }
        if (widget->objectName() == widgets::sidePanelName) {
            return Panel;
        }
    }
    return Content;
}

bool isInSight(const QWidget& widget) {
    const auto* area = qobject_cast<const QAbstractScrollArea*>(&widget);
    // A scrolling area is hidden behind its own viewport.
    return !widget.visibleRegion().isEmpty() || (area != nullptr && area->isVisible());
}

/// The control that comes first in reading order; null for a pane that has none.
std::array<QWidget*, PaneCount> firstControls(const QWidget& window) {
    const auto placeOf = [&](const QWidget* widget) {
        const QPoint corner = widget->mapTo(&window, QPoint());
        // The controls of the tool bar differ in height.
        return std::pair(paneOf(widget) == Tools ? 0 : corner.y(), corner.x());
    };
    std::array<QWidget*, PaneCount> firsts{};
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->isEnabled() &&
            widget->window() == &window && isInSight(*widget)) {
            QWidget*& first = firsts[paneOf(widget)];
            first = first == nullptr || placeOf(widget) < placeOf(first) ? widget : first;
        }
    }
    return firsts;
}

}  // namespace

void focusNextPane(QWidget& window, int step) {
    const std::array<QWidget*, PaneCount> firsts = firstControls(window);
    for (int distance = 1; distance <= PaneCount; ++distance) {
        if (QWidget* first =
                firsts[(paneOf(window.focusWidget()) + PaneCount + distance * step) % PaneCount]) {
            // The style marks the focus only once the keyboard has moved it.
            window.setAttribute(Qt::WA_KeyboardFocusChange);
            first->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

}  // namespace covaria::gui
