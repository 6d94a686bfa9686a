#pragma once

#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace covaria::widgets {

inline constexpr QLatin1StringView sidePanelName("sidePanel");

inline QScrollArea* scrolling(QWidget* form) {
    auto* scroller = new QScrollArea;
    scroller->setWidget(form);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    return scroller;
}

/// Lays a page out as `main` with a titled panel on its right, and returns the panel's layout.
inline QVBoxLayout* layOutWithPanel(QWidget& page, QLayout* main, const QString& title, int linesWide = 17) {
    auto* panel = new QWidget;
    panel->setObjectName(sidePanelName);
    panel->setFixedWidth(linesWide * page.fontMetrics().height() + space::page);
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

}  // namespace covaria::widgets
