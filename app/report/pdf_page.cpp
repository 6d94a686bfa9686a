#include "app/report/pdf_page.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/theme.h"

namespace covaria::report {

QFont TextStyle::font() const {
    QFont sized = widgets::Theme::paper().font;
    sized.setPixelSize(pixels);
    sized.setBold(bold);
    return sized;
}

QStringList piecesOf(const QString& text, Index longest) {
    QStringList pieces;
    Index start = 0;
    while (text.size() - start > longest) {
        const Index blank = QStringView(text).sliced(start, longest).lastIndexOf(u' ');
        pieces << text.mid(start, blank < 0 ? longest : blank + 1);
        start += pieces.last().size();
    }
    return pieces << text.mid(start);
}

TextBox::TextBox(const QString& text, const TextStyle& style, double width)
    : layout_(printable(text.size() > 3000 ? text.first(3000) + u'…' : text), style.font()),
      colour_(style.colour) {
    QTextOption option(style.alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout_.setTextOption(option);
    layout_.beginLayout();
    for (QTextLine line = layout_.createLine(); line.isValid(); line = layout_.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, height_});
        height_ += 1.35 * style.pixels;
    }
    layout_.endLayout();
}

void TextBox::draw(QPainter& painter, const QPointF& corner) const {
    painter.setPen(colour_);
    layout_.draw(&painter, corner);
}

PdfPages::PdfPages(const QString& title, double width, bool letter, std::vector<QImage>* pictures,
                   double scale)
    : title_(title), width_(width), pictures_(pictures), scale_(scale), writer_(&buffer_) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(printable(title));
    writer_.setCreator("Covaria");
    writer_.setResolution(96);
    writer_.setPageSize(QPageSize(letter ? QPageSize::Letter : QPageSize::A4));
    writer_.setPageMargins({});
    paper_ = {writer_.width(), writer_.height()};
    startPage();
}

void PdfPages::startPage() {
    if (painter_.isActive() && !pictures_) {
        writer_.newPage();
        return;
    }
    QPaintDevice* device = &writer_;
    if (pictures_) {
        if (painter_.isActive()) {
            painter_.end();
        }
        QImage& picture = pictures_->emplace_back(paper_ * scale_, QImage::Format_RGB32);
        picture.fill(Qt::white);
        device = &picture;
    }
    require(painter_.begin(device), "a page can be painted in memory");
    painter_.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
    painter_.scale(scale_, scale_);
    painter_.translate((paper_.width() - width_) / 2, 60);
}

bool PdfPages::needRoom(double room) {
    if (top_ == 0 || top_ + room <= height()) {
        return false;
    }
    drawFooter();
    startPage();
    ++page_;
    top_ = 0;
    return true;
}

QRectF PdfPages::take(double room) {
    needRoom(room);
    top_ += room;
    return {0, top_ - room, width_, room};
}

void PdfPages::drawFooter() {
    TextStyle style{9, false, widgets::Theme::paper().muted()};
    const QPointF corner(0, height() + widgets::space::page);
    TextBox(QFontMetricsF(style.font()).elidedText(title_, Qt::ElideRight, 0.8 * width_), style, width_)
        .draw(painter_, corner);
    style.alignment = Qt::AlignRight;
    TextBox(Tr::tr("Page %1").arg(page_), style, width_).draw(painter_, corner);
}

QByteArray PdfPages::finish() {
    drawFooter();
    painter_.end();
    return buffer_.data();
}

}  // namespace covaria::report
