#pragma once

#include "core/document/document.h"
#include "core/present/findings/verdicts.h"

#include <QJsonArray>

/// What Findings says and shows of the columns that change the response's variance. Whatever has nothing to
/// say is empty.
namespace covaria::present {

QString spreadHeadline(const Verdicts& verdicts);
QString spreadAdvice(const Verdicts& verdicts);

/// For each: by how much, and a plot of the residuals.
Document spreadView(const Verdicts& verdicts);
QJsonArray spreadDriversJson(const Verdicts& verdicts);

}  // namespace covaria::present
