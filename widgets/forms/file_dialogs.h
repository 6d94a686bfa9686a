#pragma once

#include <QFileDialog>

namespace covaria::widgets {

/// A dialog that deletes itself when closed, and adds the chosen filter's extension to a name without one.
QFileDialog* saveDialog(QWidget* parent, const QString& title, const QStringList& filters);

/// The same for one existing file.
QFileDialog* openDialog(QWidget* parent, const QString& title, const QStringList& filters);

}  // namespace covaria::widgets
