#include "app/gui/window/response_picker.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/name_picker.h"
#include "widgets/style/labels.h"

#include <QMenu>
#include <QWidgetAction>

namespace covaria::gui {

ResponsePicker::ResponsePicker(Workspace& workspace) : workspace_(workspace) {
    setObjectName("moreResponses");
    setAccessibleName(Tr::tr("Several responses"));
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &ResponsePicker::fillMenu);
    connect(&workspace, &Workspace::rolesChanged, this, &ResponsePicker::showCount);
    showCount();
}

void ResponsePicker::fillMenu() {
    const Table& table = workspace_.table();
    const QStringList names = table.namesOf(
        indicesWhere(table.columnCount(), [&](Index j) { return canBeAnalysed(table.columns[j]); }));
    const auto tick = [this](const QStringList& ticked) {
        // Those that were chosen earlier keep their order.
        const Indices now =
            mapped(ticked, [this](const QString& name) { return workspace_.table().indexOf(name); });
        workspace_.setResponses(
            concatenated<Index>({without(workspace_.roles().responses(),
                                         [&](Index j) { return std::ranges::count(now, j) == 0; }),
                                 now}));
    };
    menu()->clear();
    auto* action = new QWidgetAction(menu());
    action->setDefaultWidget(
        widgets::createNamePicker(names, table.namesOf(workspace_.roles().responses()), tick));
    menu()->addAction(action);
}

void ResponsePicker::showCount() {
    const Indices& further = workspace_.roles().further;
    setEnabled(workspace_.hasData());
    setText(further.empty() ? Tr::tr("More") : Tr::tr("and %Ln more", nullptr, std::ssize(further)));
    setToolTip(widgets::plainToolTip(further.empty()
                                         ? Tr::tr("Tick several responses to analyse them together.")
                                         : formatList(workspace_.table().namesOf(further), 20)));
}

}  // namespace covaria::gui
