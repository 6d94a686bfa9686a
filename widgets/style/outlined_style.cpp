#include "widgets/style/outlined_style.h"

#include <QPainter>
#include <QStyleOption>

namespace covaria::widgets {

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                  const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if ((element == PE_IndicatorCheckBox || element == PE_FrameLineEdit) &&
        !option->state.testFlag(State_HasFocus) &&
        option->palette.color(QPalette::Window).lightness() < 128) {
        painter->save();
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
}

int OutlinedStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                             QStyleHintReturn* details) const {
    return hint == SH_EtchDisabledText ? 0 : QProxyStyle::styleHint(hint, option, widget, details);
}

int ScrollingListStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                                  QStyleHintReturn* details) const {
    return hint == SH_ComboBox_Popup ? 0 : OutlinedStyle::styleHint(hint, option, widget, details);
}

}  // namespace covaria::widgets
