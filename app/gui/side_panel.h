#pragma once

#include "widgets/labels.h"
#include "widgets/theme.h"

#include <QBoxLayout>

namespace covaria {

/// Lays a page out as `main` with a titled panel on its right, and returns the panel's layout.
inline QVBoxLayout* layOutWithPanel(QWidget& page, QLayout* main, const QString& title) {
    auto* panel = new QWidget;
    panel->setFixedWidth(17 * page.fontMetrics().height() + space::page);
    auto* inside = new QVBoxLayout(panel);
    inside->setContentsMargins(space::medium + space::small, space::large, space::medium + space::small,
                               space::medium);
    inside->addWidget(headingLabel(title));
    auto* layout = new QHBoxLayout(&page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(main, 1);
    layout->addWidget(panel);
    return inside;
}

}  // namespace covaria
