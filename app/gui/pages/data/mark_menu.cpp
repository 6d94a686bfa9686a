#include "app/gui/pages/data/mark_menu.h"

#include "core/data/column_lists.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"

#include <QInputDialog>
#include <QMenu>

namespace covaria::gui {
namespace {

void giveMark(Workspace& workspace, const Indices& columns, ProcessRole mark) {
    std::vector<ProcessRole> marks = givenMarks(workspace);
    std::ranges::for_each(columns, [&](Index j) { marks[j] = mark; });
    QVariantMap changes;
    for (const ProcessRole listed : realMarks) {
        QStringList names;
        for (Index j = 0; j < std::ssize(marks); ++j) {
            if (marks[j] == listed) {
                names << workspace.table().columns[j].name;
            }
        }
        changes[markKey(listed)] = names.isEmpty() ? QVariant() : names;
    }
    workspace.mark(changes);
}

/// A new stage comes last. Without a name, the columns leave their stages.
void giveStage(Workspace& workspace, const Indices& columns, const QString& name) {
    study::PlantStages stages = givenStages(workspace);
    if (!name.isEmpty() && !stages.names.contains(name)) {
        stages.names << name;
    }
    std::ranges::for_each(columns, [&](Index j) { stages.ofColumns[j] = stages.names.indexOf(name); });
    const QStringList lines = study::stageLines(workspace.table(), stages);
    workspace.mark({{"stage", lines.isEmpty() ? QVariant() : lines}});
}

void askForStage(Workspace& workspace, const Indices& columns, QWidget* parent) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("New stage"));
    dialog->setLabelText(Tr::tr("Name the new stage. In the order of the process, it comes after the stages "
                                "that you have already named."));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &workspace,
                     [&workspace, columns](QString name) {
                         if (name = name.remove(u'=').trimmed(); !name.isEmpty()) {
                             giveStage(workspace, columns, name);
                         }
                     });
    dialog->open();
}

void addStageMenu(QMenu& menu, Workspace& workspace, const std::function<Indices()>& targets) {
    QMenu* stages = menu.addMenu(Tr::tr("In a stage of the plant"));
    stages->setObjectName("stageMenu");
    const auto fill = [stages, &menu, &workspace, targets] {
        stages->clear();
        for (const QString& name : givenStages(workspace).names) {
            stages->addAction(printable(name).replace(u'&', "&&"), &workspace,
                              [&workspace, targets, name] { giveStage(workspace, targets(), name); });
        }
        stages
            ->addAction(
                Tr::tr("New stage…"), &workspace,
                [&workspace, &menu, targets] { askForStage(workspace, targets(), menu.parentWidget()); })
            ->setObjectName("newStage");
        stages->addAction(Tr::tr("No stage"), &workspace,
                          [&workspace, targets] { giveStage(workspace, targets(), {}); });
    };
    fill();
    QObject::connect(stages, &QMenu::aboutToShow, stages, fill);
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

study::PlantStages givenStages(const Workspace& workspace) {
    try {
        return study::stagesOf(workspace.table(), workspace.sharedSettings().value("stage").toStringList());
    } catch (const std::runtime_error&) {
        return study::stagesOf(workspace.table(), {});  // An analysis says what is wrong with them.
    }
}

QMenu* createMarkMenu(Workspace& workspace, const std::function<Indices()>& targets, QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setToolTipsVisible(true);
    const auto add = [&](ProcessRole mark, const QString& text, const QString& help) {
        QAction* action = menu->addAction(
            text, menu, [&workspace, targets, mark] { giveMark(workspace, targets(), mark); });
        action->setObjectName(QString("mark-") + markKey(mark));
        action->setToolTip(widgets::helpToolTip({}, help));
    };
    const OptionSpecs options = study::markOptionSpecs();
    for (std::size_t k = 0; k < realMarks.size(); ++k) {
        add(realMarks[k], options[k].label, options[k].help);
    }
    add(ProcessRole::None, Tr::tr("No mark"), {});
    menu->addSeparator();
    addStageMenu(*menu, workspace, targets);
    return menu;
}

}  // namespace covaria::gui
