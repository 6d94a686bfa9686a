#pragma once

#include <QFileDialog>

#include <functional>

namespace covaria::widgets {

/// A dialog that deletes itself when closed, and adds the chosen filter's extension to a name without one. It
/// calls `then` with the path, unless that file is protected.
QFileDialog* saveDialog(QWidget* parent, const QString& title, const QStringList& filters,
                        const std::function<void(const QString&)>& then);

/// From now on, no such dialog below `window` accepts one of the files that `paths` then lists.
void protectFiles(QWidget* window, const std::function<QStringList()>& paths);

/// A dialog for one existing file, which deletes itself when closed.
QFileDialog* openDialog(QWidget* parent, const QString& title, const QStringList& filters);

}  // namespace covaria::widgets
