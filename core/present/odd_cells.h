#pragma once

#include "core/document/document.h"
#include "core/study/rows.h"

#include <QJsonArray>

/// What is said of the wild cells. All is empty if there are none.
namespace covaria::present {

/// Which cells are wild, and whether they count as gaps.
QString wildCellsSentence(const rows::WildCells& cells, bool emptied);
QString wildCellsSentence(const study::Rows& rows);

/// That, as a warning that offers the opposite.
Document wildCellsNotice(const study::Rows& rows);
Document wildCellsNotice(const QString& sentence, bool emptied);

/// All of them, if the sentence cannot name them all.
Document wildCellsList(const rows::WildCells& cells);

QJsonArray wildCellsJson(const rows::WildCells& cells, bool emptied);

}  // namespace covaria::present
