#pragma once

#include "core/document/document.h"
#include "widgets/plots/figures/figure.h"

#include <QImage>
#include <QPicture>

namespace covaria::widgets {

QImage figureImage(Figure& figure, const QSize& size, double pixelRatio);
QByteArray figureSvg(Figure& figure, const QSize& size);
QByteArray figurePdf(Figure& figure, const QSize& size);

/// A recording that any thread can replay, its text still text.
QPicture figureDrawing(Figure& figure, const QSize& size);
void replay(const QPicture& drawing, QPainter& painter);
QByteArray drawingSvg(const QPicture& drawing, const QSize& size);

/// With every digit, and decimal points whatever the locale.
QByteArray tableCsv(const ResultTable& table);

}  // namespace covaria::widgets
