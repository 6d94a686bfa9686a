#include "widgets/style/labels.h"

#include "core/text/flag_hints.h"
#include "core/text/format.h"
#include "core/text/glossary.h"
#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QHelpEvent>
#include <QPainter>
#include <QTextDocument>
#include <QToolTip>

namespace covaria::widgets {
namespace {

void scaleFont(QLabel& label, double scale, bool bold) {
    QFont font = label.font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label.setFont(font);
}

QString definitionOf(const Glossary::Mention& mention) {
    return labelled(mention.entry->names.first(), mention.entry->definition);
}

}  // namespace

QString plainToolTip(const QString& text) {
    const QString wrapping = text.size() > 60 ? "pre-wrap" : "pre";
    return text.isEmpty()
               ? text
               : "<p style='white-space:" + wrapping + "'>" + text.left(2000).toHtmlEscaped() + "</p>";
}

QString helpToolTip(const QString& label, const QString& help) {
    constexpr qsizetype mostDefinitions = 2;
    const QString shown = withoutFlagHints(help);
    std::vector<Glossary::Mention> mentions = Glossary::of().mentionsIn(label + ". " + shown);
    // Nearly every help speaks of the response.
    std::erase_if(mentions, [](const Glossary::Mention& mention) {
        return mention.entry->names.first() == Tr::tr("Response");
    });
    QStringList definitions = mapped<QList>(mentions, definitionOf);
    definitions.removeDuplicates();
    return plainToolTip((QStringList(shown) + definitions.mid(0, mostDefinitions)).join("\n\n").trimmed());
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

void ParagraphLabel::setText(const QString& text) {
    QLabel::setText(withoutFlagHints(text));
}

int ParagraphLabel::letterAt(const QPoint& point) const {
    const auto* document = findChild<const QTextDocument*>();
    if (document == nullptr) {
        return -1;
    }
    const QRectF room = contentsRect();
    const QPointF corner(room.left(),
                         room.top() + std::max(0.0, (room.height() - document->size().height()) / 2));
    return document->documentLayout()->hitTest(point - corner, Qt::ExactHit);
}

bool ParagraphLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int letter = letterAt(help->pos());
        for (const Glossary::Mention& mention : Glossary::of().mentionsIn(text())) {
            if (letter >= mention.start && letter < mention.start + mention.length) {
                QToolTip::showText(help->globalPos(), plainToolTip(definitionOf(mention)), this);
                return true;
            }
        }
        QToolTip::hideText();
    }
    return QLabel::event(event);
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
