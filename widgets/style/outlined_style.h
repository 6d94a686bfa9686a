#pragma once

#include <QProxyStyle>

namespace covaria::widgets {

/// Fusion, whose check boxes and text fields would otherwise have no visible edge on a dark palette.
class OutlinedStyle : public QProxyStyle {
public:
    OutlinedStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override;
};

/// A combo box with this style opens a scrolling list, not a menu as tall as the screen. A style sheet could
/// do the same, but would keep the palette that it began with.
class ScrollingListStyle : public OutlinedStyle {
public:
    explicit ScrollingListStyle(QObject* owner) { setParent(owner); }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override;
};

}  // namespace covaria::widgets
