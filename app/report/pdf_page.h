#pragma once

#include "core/base/types.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace covaria::report {

struct TextStyle {
    int pixels = 11;
    bool bold = false;
    QColor colour = QColor(0x1d232b);
    Qt::Alignment alignment = Qt::AlignLeft;

    QFont font() const;
};

/// Cut at spaces into pieces that fit on a page, even in a narrow column. There is at least one.
QStringList piecesOf(const QString& text, Index longest);

/// Plain text, wrapped to a width. Past 3,000 characters it ends in an ellipsis.
class TextBox {
public:
    TextBox(const QString& text, const TextStyle& style, double width);

    double height() const { return height_; }
    void draw(QPainter& painter, const QPointF& corner) const;

private:
    QTextLayout layout_;
    QColor colour_;
    double height_ = 0;
};

/// Pages that fill from the top, and number themselves. Coordinates are pixels inside the margins.
class PdfPages {
public:
    /// With `pictures`, the pages are painted there, at that scale, instead of into a PDF.
    PdfPages(const QString& title, double width, bool letter, std::vector<QImage>* pictures = nullptr,
             double scale = 1);

    QPainter& painter() { return painter_; }
    double width() const { return width_; }
    double height() const { return paper_.height() - 138; }

    /// Starts a new page unless that much room is left. Returns whether it did.
    bool needRoom(double room);

    /// The next `room` pixels, on a new page if need be.
    QRectF take(double room);
    void skip(double room) { top_ += room; }

    QByteArray finish();

private:
    void startPage();
    void drawFooter();

    QString title_;
    double width_;
    QSize paper_;
    std::vector<QImage>* pictures_;
    double scale_;
    QBuffer buffer_;
    QPdfWriter writer_;
    QPainter painter_;
    double top_ = 0;
    int page_ = 1;
};

}  // namespace covaria::report
