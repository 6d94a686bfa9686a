#pragma once

#include "core/document/document.h"

#include <QLabel>

/// Qt guesses that text with tags is markup. Users' text goes through these, and stays text.
namespace covaria::widgets {

QString plainToolTip(const QString& text);

/// A wrapped, selectable paragraph, styled by its tone.
class ParagraphLabel : public QLabel {
    Q_OBJECT

public:
    explicit ParagraphLabel(Paragraph::Tone tone, const QString& text = {}, QWidget* parent = nullptr);

    Paragraph::Tone tone() const { return tone_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Paragraph::Tone tone_;
};

/// Bold, at `scale` times the usual size.
QLabel* headingLabel(const QString& text, double scale = 1);

}  // namespace covaria::widgets
