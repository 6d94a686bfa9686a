#pragma once

#include "core/document/document.h"
#include "widgets/figures/figure.h"

#include <QImage>

namespace covaria {

QImage figureImage(Figure& figure, const QSize& size, double pixelRatio);
QByteArray figureSvg(Figure& figure, const QSize& size);
QByteArray figurePdf(Figure& figure, const QSize& size);

/// With every digit, and decimal points whatever the locale.
QByteArray tableCsv(const ResultTable& table);

}  // namespace covaria
