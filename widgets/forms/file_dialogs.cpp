#include "widgets/forms/file_dialogs.h"

#include "core/base/errors.h"
#include "core/io/save_file.h"
#include "core/text/tr.h"

#include <QMessageBox>

namespace covaria::widgets {

namespace {

constexpr const char* protectedFilesProperty = "protectedFiles";

QStringList filesProtectedAround(const QObject* object) {
    for (; object != nullptr; object = object->parent()) {
        if (const QVariant paths = object->property(protectedFilesProperty); paths.isValid()) {
            return paths.value<std::function<QStringList()>>()();
        }
    }
    return {};
}

}  // namespace

void protectFiles(QWidget* window, const std::function<QStringList()>& paths) {
    window->setProperty(protectedFilesProperty, QVariant::fromValue(paths));
}

QFileDialog* openDialog(QWidget* parent, const QString& title, const QStringList& filters) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(filters);
    return dialog;
}

QFileDialog* saveDialog(QWidget* parent, const QString& title, const QStringList& filters,
                        const std::function<void(const QString&)>& then) {
    QFileDialog* dialog = openDialog(parent, title, filters);
    dialog->setFileMode(QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const auto useFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    useFilter(filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useFilter);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [=](const QString& path) {
        try {
            io::checkIsNotAmong(path, filesProtectedAround(parent));
        } catch (const UsageError& error) {
            auto* box =
                new QMessageBox(QMessageBox::Warning, title, messageOf(error), QMessageBox::Ok, parent);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
            return;
        }
        then(path);
    });
    return dialog;
}

}  // namespace covaria::widgets
