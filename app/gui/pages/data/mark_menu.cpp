#include "app/gui/pages/data/mark_menu.h"

#include "core/data/column_lists.h"
#include "core/study/marks.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"

#include <QMenu>

namespace covaria::gui {
namespace {

constexpr std::array realMarks{ProcessRole::Setting, ProcessRole::Beforehand, ProcessRole::Afterwards};

void giveMark(Workspace& workspace, const Indices& columns, ProcessRole mark) {
    std::vector<ProcessRole> marks = givenMarks(workspace);
    std::ranges::for_each(columns, [&](Index j) { marks[j] = mark; });
    for (const ProcessRole listed : realMarks) {
        QStringList names;
        for (Index j = 0; j < std::ssize(marks); ++j) {
            if (marks[j] == listed) {
                names << workspace.table().columns[j].name;
            }
        }
        workspace.share(markKey(listed), names.isEmpty() ? QVariant() : names);
    }
}

}  // namespace

std::vector<ProcessRole> givenMarks(const Workspace& workspace) {
    const Table& table = workspace.table();
    std::vector<ProcessRole> marks(table.columns.size(), ProcessRole::None);
    const auto isName = [&](const QString& name) { return table.find(name).has_value(); };
    for (const ProcessRole mark : realMarks) {
        for (const QString& list : workspace.sharedSettings().value(markKey(mark)).toStringList()) {
            for (const QString& name : splitNames(list, ",", isName)) {
                if (const std::optional<Index> j = table.find(name)) {
                    marks[*j] = mark;
                }
            }
        }
    }
    return marks;
}

QMenu* createMarkMenu(Workspace& workspace, const std::function<Indices()>& targets, QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setToolTipsVisible(true);
    const auto add = [&](ProcessRole mark, const QString& text, const QString& help) {
        QAction* action = menu->addAction(
            text, menu, [&workspace, targets, mark] { giveMark(workspace, targets(), mark); });
        action->setObjectName(QString("mark-") + markKey(mark));
        action->setToolTip(widgets::plainToolTip(help));
    };
    const OptionSpecs options = study::markOptionSpecs();
    for (std::size_t k = 0; k < realMarks.size(); ++k) {
        add(realMarks[k], options[k].label, options[k].help);
    }
    add(ProcessRole::None, Tr::tr("No mark"), {});
    return menu;
}

}  // namespace covaria::gui
