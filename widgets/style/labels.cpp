#include "widgets/style/labels.h"

#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace covaria::widgets {
namespace {

void scaleFont(QLabel& label, double scale, bool bold) {
    QFont font = label.font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label.setFont(font);
}

}  // namespace

QString plainToolTip(const QString& text) {
    const QString wrapping = text.size() > 60 ? "pre-wrap" : "pre";
    return text.isEmpty()
               ? text
               : "<p style='white-space:" + wrapping + "'>" + text.left(2000).toHtmlEscaped() + "</p>";
}

ParagraphLabel::ParagraphLabel(Paragraph::Tone tone, const QString& text, QWidget* parent)
    : QLabel(parent), tone_(tone) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setWordWrap(true);
    setMinimumWidth(space::page);  // Or one long name would widen the page.
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    if (tone == Paragraph::Tone::Finding) {
        scaleFont(*this, 1.25, false);
    } else if (tone == Paragraph::Tone::Note) {
        setForegroundRole(QPalette::PlaceholderText);
    } else if (tone == Paragraph::Tone::Warning) {
        setContentsMargins(space::page + space::medium, space::medium - 2, space::medium, space::medium - 2);
        setAccessibleDescription(Tr::tr("Warning"));
    }
}

void ParagraphLabel::paintEvent(QPaintEvent* event) {
    if (tone_ == Paragraph::Tone::Warning) {
        const Theme theme = Theme::of(palette(), font());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.tint(theme.colour(Hue::Orange), 0.14));
        painter.drawRoundedRect(rect(), space::small, space::small);
        const QRectF badge(space::medium, (height() - space::large) / 2.0, space::large, space::large);
        painter.setBrush(theme.colour(Hue::Orange));
        painter.drawEllipse(badge);
        painter.setPen(Qt::black);
        painter.setFont(theme.bold());
        painter.drawText(badge, Qt::AlignCenter, "!");
    }
    QLabel::paintEvent(event);
}

QLabel* headingLabel(const QString& text, double scale) {
    auto* label = new ParagraphLabel(Paragraph::Tone::Plain, text);
    scaleFont(*label, scale, true);
    return label;
}

}  // namespace covaria::widgets
