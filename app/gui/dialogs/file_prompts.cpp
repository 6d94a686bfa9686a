#include "app/gui/dialogs/file_prompts.h"

#include "app/gui/work/preferences.h"
#include "core/io/import.h"
#include "core/text/tr.h"
#include "widgets/forms/file_dialogs.h"

namespace covaria::gui {

void askForTables(QWidget* parent, const QString& title, const std::function<void(const QStringList&)>& then,
                  Projects projects) {
    const QString patterns = "*." + io::tableExtensions().join(" *.") + " *.gz *.zip";
    const QString filter = projects == Projects::Shown
                               ? Tr::tr("Tables and projects (%1)").arg("*.covaria " + patterns)
                               : Tr::tr("Tables (%1)").arg(patterns);
    QFileDialog* dialog = widgets::openDialog(parent, title, {filter, Tr::tr("All files (*)")});
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setDirectory(preferences::lastFolder());
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, then);
    dialog->open();
}

void askWhereToSave(QWidget* parent, const QString& title, const QStringList& filters,
                    const std::function<void(const QString&)>& then, const QString& suggestedName) {
    QFileDialog* dialog = widgets::saveDialog(parent, title, filters, then);
    dialog->setDirectory(preferences::lastFolder());
    dialog->selectFile(suggestedName);

    dialog->open();
}

}  // namespace covaria::gui
