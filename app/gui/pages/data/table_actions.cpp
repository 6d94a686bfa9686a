#include "app/gui/pages/data/table_actions.h"

#include "app/gui/dialogs/filter_dialog.h"
#include "app/gui/dialogs/specification_dialog.h"
#include "app/gui/dialogs/typed_cell.h"
#include "app/gui/pages/data/mark_menu.h"
#include "core/data/transforms.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/tables/data_view.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>

namespace covaria::gui {

TableActions::TableActions(Workspace& workspace, widgets::DataView& view)
    : QObject(&view), workspace_(workspace), view_(view) {
    addRowActions();
    addColumnActions();
    view.addActions(actions_);
    view.setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    for (QHeaderView* header : {view.horizontalHeader(), view.verticalHeader()}) {
        header->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(header, &QWidget::customContextMenuRequested, this, [this, header](const QPoint& point) {
            const int section = header->logicalIndexAt(point);
            if (header->orientation() == Qt::Horizontal) {
                view_.setCurrentIndex(view_.model()->index(std::max(0, view_.rowAt(0)), section));
            } else if (!view_.selectionModel()->rowIntersectsSelection(section)) {
                view_.selectRow(section);
            }
            auto* menu = new QMenu(&view_);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            menu->addActions(actions_);
            menu->popup(header->mapToGlobal(point));
        });
    }
    // The view is still closing its editor, and must not be reset under it.
    connect(&view.dataModel(), &widgets::DataModel::typed, this, &TableActions::correct,
            Qt::QueuedConnection);
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this, &TableActions::update);
    connect(view.selectionModel(), &QItemSelectionModel::currentChanged, this, &TableActions::update);
    connect(&workspace, &Workspace::rolesChanged, this, &TableActions::update);
    update();
}

QAction* TableActions::add(const char* name, const QString& text, const std::function<bool()>& applies,
                           const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [applies, act] {
        if (applies() && act) {
            act();
        }
    });
    actions_ << action;
    conditions_.emplace_back(action, applies);
    return action;
}

void TableActions::update() const {
    for (const auto& [action, applies] : conditions_) {
        action->setEnabled(applies());
    }
}

const Column* TableActions::currentColumn() const {
    const int column = view_.currentIndex().column();
    return column >= 0 && column < workspace_.table().columnCount()
               ? &workspace_.working().whole->columns[column]
               : nullptr;
}

std::vector<std::int32_t> TableActions::selectedRows() const {
    std::vector<std::int32_t> rows;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(workspace_.working().whole->sourceRows[view_.dataModel().rowOf(row)]);
        }
    }
    return rows;
}

void TableActions::addRowActions() {
    const auto selected = [this] { return view_.selectionModel()->hasSelection(); };
    const auto anyExcluded = [this] { return !workspace_.working().edits.excludedRows.empty(); };
    QAction* exclude = add("excludeRows", Tr::tr("E&xclude the selected rows"), selected,
                           [this] { workspace_.excludeRows(selectedRows(), true); });
    exclude->setShortcut(QKeySequence::Delete);
    exclude->setShortcutContext(Qt::WidgetShortcut);
    add(
        "includeRows", Tr::tr("&Include the selected rows"), [=] { return selected() && anyExcluded(); },
        [this] { workspace_.excludeRows(selectedRows(), false); });
    add("includeAll", Tr::tr("Include &all rows"), anyExcluded, [this] {
        workspace_.edit(Tr::tr("the inclusion"), [](Edits& edits) { edits.excludedRows.clear(); });
    });
    add(
        "correctCell", Tr::tr("&Correct this cell"),
        [this] { return view_.currentIndex().flags().testFlag(Qt::ItemIsEditable) && view_.isVisible(); },
        [this] { view_.edit(view_.currentIndex()); });
    add("whatIfFromRow", Tr::tr("Start &What-if from this row"), selected,
        [this] { emit whatIfRequested(selectedRows().front()); });
    add("", {}, [] { return true; }, {})->setSeparator(true);
}

void TableActions::addColumnActions() {
    const auto any = [this] { return currentColumn() != nullptr; };
    const auto column = [this] { return view_.currentIndex().column(); };
    add(
        "makeResponse", Tr::tr("Make this column the res&ponse"),
        [=, this] { return any() && canBeAnalysed(workspace_.table().columns[column()]); },
        [=, this] { workspace_.setResponse(column()); });
    add(
        "toggleUse", Tr::tr("Use or ig&nore this column"),
        [=, this] { return any() && workspace_.canBeUsed(column()); },
        [=, this] { workspace_.setUsed({column()}, !workspace_.isUsed(column())); });
    add("markColumn", Tr::tr("Mar&k this column as"), any, {})
        ->setMenu(createMarkMenu(workspace_, [=] { return any() ? Indices{column()} : Indices(); }, &view_));
    add(
        "specification", Tr::tr("Specification li&mits…"),
        [=, this] { return any() && currentColumn()->kind == ColumnKind::Numeric; },
        [this] { askForSpecification(&view_, workspace_, currentColumn()->name); });
    addNameAndType();
    addTransforms();
    add("sortUp", Tr::tr("&Sort upwards"), any, [this] { workspace_.sortBy(currentColumn()->name, false); });
    add("sortDown", Tr::tr("Sort &downwards"), any,
        [this] { workspace_.sortBy(currentColumn()->name, true); });
    add(
        "unsort", Tr::tr("Back to the file's &order"),
        [this] { return !workspace_.working().edits.sortColumn.isEmpty(); },
        [this] { workspace_.sortBy({}, false); });
    add("filter", Tr::tr("&Filter by this column…"), any, [this] { filter(); });
    add(
        "clearFilters", Tr::tr("C&lear the filters"),
        [this] {
            return !workspace_.working().edits.filters.empty() ||
                   !workspace_.working().edits.conditions.empty();
        },
        [this] {
            workspace_.edit(Tr::tr("the filter"), [](Edits& edits) {
                edits.filters.clear();
                edits.conditions.clear();
            });
        });
}

void TableActions::addNameAndType() {
    const auto ofFile = [this] {
        return currentColumn() != nullptr &&
               project::isReadFromFile(*workspace_.data().table, workspace_.working().edits,
                                       *workspace_.working().whole, view_.currentIndex().column());
    };
    const auto renamable = [=, this] {
        return ofFile() ||
               (currentColumn() != nullptr && std::ranges::count(workspace_.working().edits.additions,
                                                                 currentColumn()->name, &Column::name) > 0);
    };
    QAction* rename = add("renameColumn", Tr::tr("&Rename this column…"), renamable, [this] {
        auto* dialog = new QInputDialog(&view_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(Tr::tr("Rename the column"));
        dialog->setLabelText(Tr::tr("Type the new name of the column. Its marks are kept, and the formulas "
                                    "that use it are updated."));
        dialog->setTextValue(currentColumn()->name);
        connect(
            dialog, &QInputDialog::textValueSelected, this,
            [this, column = view_.currentIndex().column(), old = currentColumn()->name](const QString& name) {
                if (name.simplified() != old) {
                    emit changeRequested({column, name.simplified()});
                }
            });
        dialog->open();
    });
    connect(view_.horizontalHeader(), &QHeaderView::sectionDoubleClicked, rename, [this, rename](int column) {
        view_.setCurrentIndex(view_.model()->index(std::max(0, view_.rowAt(0)), column));
        rename->trigger();
    });
    auto* menu = new QMenu(&view_);
    add("retypeColumn", Tr::tr("R&ead this column as"), ofFile, {})->setMenu(menu);
    for (const ColumnKind kind : columnKinds) {
        const auto isOfKind = [this, kind] {
            return currentColumn() != nullptr && currentColumn()->kind == kind;
        };
        QAction* action = menu->addAction(kindLabel(kind), this, [=, this] {
            if (ofFile() && !isOfKind()) {
                emit changeRequested({.column = view_.currentIndex().column(), .kind = kind});
            }
        });
        action->setObjectName("type-" + kindKey(kind));
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [=] { action->setChecked(isOfKind()); });
    }
}

void TableActions::addTransforms() {
    const auto numeric = [this] {
        return currentColumn() != nullptr && currentColumn()->kind == ColumnKind::Numeric;
    };
    auto* menu = new QMenu(&view_);
    add("transform", Tr::tr("&Transform this column"), numeric, {})->setMenu(menu);
    for (const Transform transform : transforms) {
        menu->addAction(transformLabel(transform), this, [=, this] {
            if (numeric()) {
                const Derivation derivation{currentColumn()->name, transform};
                workspace_.addColumn({.name = derivedName(derivation), .derivation = derivation});
            }
        });
    }
}

void TableActions::filter() {
    const std::vector<Edits::Filter>& filters = workspace_.working().edits.filters;
    const auto known = std::ranges::find(filters, currentColumn()->name, &Edits::Filter::column);
    askForBounds(
        &view_, Tr::tr("Filter"), Tr::tr("Keep the rows in which %1 is:").arg(quoted(currentColumn()->name)),
        *currentColumn(), known == filters.end() ? Edits::Filter() : *known,
        [this](const Edits::Filter& chosen) {
            workspace_.edit(Tr::tr("the filter"), [chosen](Edits& edits) {
                std::erase_if(edits.filters,
                              [&](const Edits::Filter& other) { return other.column == chosen.column; });
                if (std::isfinite(chosen.low) || std::isfinite(chosen.high) || !chosen.levels.isEmpty()) {
                    edits.filters.push_back(chosen);
                }
            });
        });
}

void TableActions::correct(Index row, Index column, const QString& text) {
    const Table& table = *workspace_.working().whole;
    if (row >= table.rowCount() || column >= table.columnCount()) {
        return;
    }
    const Column& edited = table.columns[column];
    const bool isText = edited.kind == ColumnKind::Text;
    try {
        const Edits::Correction correction{table.sourceRows[row], edited.name,
                                           isText ? missingValue : typedValue(edited, text),
                                           isText ? text.trimmed() : QString()};
        if (correction.value == edited.values[row] || text == edited.text(row)) {
            return;
        }
        workspace_.edit(Tr::tr("the correction"), [correction](Edits& edits) {
            std::erase_if(edits.corrections, [&](const Edits::Correction& other) {
                return other.row == correction.row && other.column == correction.column;
            });
            edits.corrections.push_back(correction);
        });
    } catch (const UsageError& error) {
        emit failed(messageOf(error));
    }
}

}  // namespace covaria::gui
