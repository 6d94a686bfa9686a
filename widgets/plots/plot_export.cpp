#include "widgets/plots/plot_export.h"

#include "core/io/csv_writer.h"

#include <QBuffer>
#include <QLocale>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace covaria::widgets {
namespace {

constexpr int pixelsPerInch = 96;

void paintOn(QPaintDevice& device, Figure& figure, const QSize& size) {
    QPainter painter(&device);
    figure.paint(painter, size);
}

}  // namespace

QImage figureImage(Figure& figure, const QSize& size, double pixelRatio) {
    QImage image(size * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    paintOn(image, figure, size);
    return image;
}

QPicture figureDrawing(Figure& figure, const QSize& size) {
    QPicture drawing;
    paintOn(drawing, figure, size);
    return drawing;
}

void replay(const QPicture& drawing, QPainter& painter) {
    // Qt rescales a picture from the screen's resolution, but a figure's pixels are the device's.
    const double undo = static_cast<double>(drawing.logicalDpiX()) / painter.device()->logicalDpiX();
    painter.scale(undo, undo);
    // Playing a picture moves a cursor that its copies share, and another thread may hold one.
    QPicture own;
    own.setData(drawing.data(), drawing.size());
    painter.drawPicture(QPointF(), own);
}

QByteArray figureSvg(Figure& figure, const QSize& size) {
    return drawingSvg(figureDrawing(figure, size), size);
}

QByteArray drawingSvg(const QPicture& drawing, const QSize& size) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(pixelsPerInch);
    svg.setSize(size);
    svg.setViewBox(QRect(QPoint(), size));
    svg.setTitle("");
    svg.setDescription("");
    QPainter painter(&svg);
    replay(drawing, painter);
    painter.end();
    return buffer.data();
}

QByteArray figurePdf(Figure& figure, const QSize& size) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(pixelsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintOn(pdf, figure, size);
    return buffer.data();
}

QByteArray tableCsv(const ResultTable& table) {
    const Overloaded field{[](const QString& text) { return io::csvField(text); },
                           [](double value) {
                               return std::isfinite(value)
                                          ? QByteArray::number(value, 'g', QLocale::FloatingPointShortest)
                                          : QByteArray();
                           }};
    const auto heading = [](const ResultTable::Field& one) { return io::csvField(one.name); };
    const auto written = [&](const ResultTable::Cell& cell) { return std::visit(field, cell); };
    QByteArray csv = mapped<QList>(table.fields, heading).join(',') + '\n';
    for (const std::vector<ResultTable::Cell>& row : table.rows) {
        csv += mapped<QList>(row, written).join(',') + '\n';
    }
    return io::byteOrderMark(!std::ranges::all_of(csv, [](char c) { return (c & 0x80) == 0; })) + csv;
}

}  // namespace covaria::widgets
