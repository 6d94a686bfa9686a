#pragma once

#include "core/document/document.h"

#include <QLabel>

/// Qt guesses that text with tags is markup. Users' text goes through these, and stays text.
namespace covaria::widgets {

QString plainToolTip(const QString& text);

/// The help of a control or a table's header, followed by the glossary's definitions of the terms in both.
QString helpToolTip(const QString& label, const QString& help);

/// A wrapped, selectable paragraph, styled by its tone. Its terms have the glossary's definitions as
/// tooltips.
class ParagraphLabel : public QLabel {
    Q_OBJECT

public:
    explicit ParagraphLabel(Paragraph::Tone tone, const QString& text = {}, QWidget* parent = nullptr);

    Paragraph::Tone tone() const { return tone_; }

    /// Without its flag hints. QLabel's own is not virtual, so do not call this through a pointer to that.
    void setText(const QString& text);

    /// The place in the text of the letter under a point, or -1.
    int letterAt(const QPoint& point) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Paragraph::Tone tone_;
};

/// Bold, at `scale` times the usual size.
QLabel* headingLabel(const QString& text, double scale = 1);

}  // namespace covaria::widgets
