#include "app/gui/dialogs/specification_dialog.h"

#include "app/gui/dialogs/filter_dialog.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::gui {

void askForSpecification(QWidget* parent, Workspace& workspace, const QString& column) {
    const auto lines = [&workspace] { return workspace.sharedSettings().value("spec").toStringList(); };
    capability::Limits known;
    try {
        known = study::specificationOf(column, lines());
    } catch (const UsageError&) {
        known = {};  // An analysis says what is wrong with them.
    }
    askForBounds(parent, Tr::tr("Specification limits"),
                 Tr::tr("A part is within specification when %1 is:").arg(quoted(column)), {.name = column},
                 {column, known.lower, known.upper}, [&workspace, lines](const Edits::Filter& chosen) {
                     const QStringList all =
                         study::withSpecification(lines(), chosen.column, {chosen.low, chosen.high});
                     workspace.mark({{"spec", all.isEmpty() ? QVariant() : all}});
                 });
}

}  // namespace covaria::gui
