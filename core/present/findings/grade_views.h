#pragma once

#include "core/document/document.h"
#include "core/present/findings/verdicts.h"

#include <QJsonArray>

/// The grades that effects are read within. All is empty without any.
namespace covaria::present {

QString gradesSentence(const Verdicts& verdicts);
/// The groups with their set points, and the sub-regressions that differ between them.
Document gradesView(const Verdicts& verdicts);
/// Only of hidden ones.
QJsonArray hiddenGroupsJson(const Verdicts& verdicts);

}  // namespace covaria::present
