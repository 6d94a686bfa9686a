#pragma once

#include <QMap>
#include <QStringList>

#include <functional>

class QWidget;

namespace covaria::gui {

/// Asks which of a new file's columns each of the `lost` ones has become. `then` gets the old name for each
/// new one that was matched.
void askToMatchColumns(QWidget* parent, const QStringList& lost, const QStringList& fresh,
                       const std::function<void(const QMap<QString, QString>&)>& then);

}  // namespace covaria::gui
