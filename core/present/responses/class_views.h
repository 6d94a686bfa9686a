#pragma once

#include "core/document/plot.h"
#include "core/study/defect_classes.h"

#include <QJsonObject>
#include <QMap>

namespace covaria::present {

/// How common the classes are, which stands for the good parts, and which are too rare.
QStringList classSentences(const study::DefectClasses& classes);

/// The defects, the commonest first, with their running share.
BarPlot paretoChart(const study::DefectClasses& classes);

/// From the JSON of each class that was analysed. A column is a driver if it drives any, and has no effect
/// only if it has none on all.
QJsonObject classesJson(const study::DefectClasses& classes, const QMap<QString, QJsonObject>& ofClasses);

}  // namespace covaria::present
