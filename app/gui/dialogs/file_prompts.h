#pragma once

#include <QWidget>

#include <functional>

/// File dialogs that open in the folder last used. `then` is called only if the user chooses something.
namespace covaria::gui {

enum class Projects { Hidden, Shown };

void askForTables(QWidget* parent, const QString& title, const std::function<void(const QStringList&)>& then,
                  Projects projects = Projects::Hidden);

void askWhereToSave(QWidget* parent, const QString& title, const QStringList& filters,
                    const std::function<void(const QString&)>& then, const QString& suggestedName = {});

}  // namespace covaria::gui
