#include "tests/support/test.h"
#include "widgets/tables/data_view.h"
#include "widgets/tables/result_table_view.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMimeData>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTextDocumentFragment>

#include <memory>

namespace covaria::test {

class TableViewsTest : public QObject {
    Q_OBJECT

    static ResultTable effects() {
        return {"Effects",
                {{"Column", ResultTable::Format::Text}, {"Effect"}},
                {{"=1+1", 1000.75},
                 {"<b>Heat</b>", 0.123456789012},
                 {"Feed\trate", missingValue},
                 {"Speed", -9.0}}};
    }

    static std::shared_ptr<const Table> coils() {
        return std::make_shared<Table>(
            Table{.columns = {{"Width", "mm", ColumnKind::Numeric, {1.5, missingValue, 2.125}},
                              {"<i>Grade</i>", {}, ColumnKind::Text, {1, 0, missingValue}, {"a\nb", "@home"}},
                              {"Time", {}, ColumnKind::DateTime, {0, 3600, 86'400}}},
                  .sourceRows = {2, 3, 1500}});
    }

    static QString columnText(const QAbstractItemModel& model, int column) {
        QStringList cells;
        for (int row = 0; row < model.rowCount(); ++row) {
            cells << model.index(row, column).data().toString();
        }
        return cells.join(u'|');
    }

    static void clickHeading(const QTableView& view, int column) {
        const QHeaderView* header = view.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + header->sectionSize(column) / 2, 5});
    }

    static QString shownBy(const QVariant& tip) {
        return QTextDocumentFragment::fromHtml(tip.toString()).toPlainText();
    }

private slots:
    void aResultSortsByValueAndNotByText() {
        ResultTable table = effects();
        table.rows[2][1] = 20.0;
        widgets::ResultTableView view(table);
        view.show();
        QCOMPARE(columnText(*view.model(), 1), "1,001|0.1235|20|-9");
        clickHeading(view, 1);
        QCOMPARE(columnText(*view.model(), 1), "-9|0.1235|20|1,001");
        clickHeading(view, 1);
        QCOMPARE(columnText(*view.model(), 1), "1,001|20|0.1235|-9");
        QCOMPARE(view.model()->index(3, 0).data(), "Speed");
    }

    void aGapSortsAfterTheNumbers() {
        widgets::ResultTableView view(effects());
        view.show();
        clickHeading(view, 1);
        QCOMPARE(columnText(*view.model(), 1), "-9|0.1235|1,001|–");
    }

    void aCopyHasEveryDigitAndNothingThatASpreadsheetWouldRun() {
        const widgets::ResultTableView view(effects());
        view.actions().at(0)->trigger();
        const QMimeData* copied = QGuiApplication::clipboard()->mimeData();
        QCOMPARE(copied->text(),
                 "Column\tEffect\n'=1+1\t1000.75\n<b>Heat</b>\t0.123456789012\nFeed rate\t\nSpeed\t-9\n");
        CHECK_CONTAINS(copied->html(), "<tr><td>&lt;b&gt;Heat&lt;/b&gt;</td><td>0.123456789012</td></tr>");
    }

    void onlySeveralRowsAreCopiedUnderTheirHeadings() {
        widgets::ResultTableView view(effects());
        view.show();
        view.setCurrentIndex(view.model()->index(0, 1));
        QCOMPARE(view.selectionText(), "1000.75\n");
        QTest::keyClick(&view, Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(view.selectionText(), "Effect\n1000.75\n0.123456789012\n");
    }

    void aResultIsAsTallAsItsRowsUpToAScreenful() {
        const auto heightWith = [](std::size_t rows) {
            ResultTable table = effects();
            table.rows.assign(rows, {"Heat", 1.0});
            return widgets::ResultTableView(table).height();
        };
        QCOMPARE_GT(heightWith(3), heightWith(2));
        QCOMPARE(heightWith(4) - heightWith(3), heightWith(3) - heightWith(2));
        QCOMPARE(heightWith(5000), heightWith(20));
    }

    void aColumnHasOneStyleAndItsGapsStandOut() {
        widgets::DataModel model;
        const QAbstractItemModelTester tester(&model);
        model.setTable(coils());
        QCOMPARE(columnText(model, 0), "1.500|–|2.125");
        QCOMPARE(columnText(model, 1), "@home|a b|–");
        QCOMPARE(columnText(model, 2), "1970-01-01 00:00:00|1970-01-01 01:00:00|1970-01-02 00:00:00");
        QVERIFY(model.index(1, 0).data(Qt::BackgroundRole).isValid());
        QVERIFY(!model.index(0, 0).data(Qt::BackgroundRole).isValid());
        QCOMPARE(model.headerData(2, Qt::Vertical, Qt::DisplayRole), "1,500");
        QVERIFY(!model.flags(model.index(0, 0)).testFlag(Qt::ItemIsEditable));
    }

    void dataIsShownAndCopiedInTheLocale() {
        const auto restore = qScopeGuard([usual = QLocale()] { QLocale::setDefault(usual); });
        QLocale::setDefault(QLocale(QLocale::French, QLocale::France));
        widgets::DataView view;
        view.setTable(coils());
        QCOMPARE(columnText(view.dataModel(), 0), "1,500|–|2,125");
        CHECK_CONTAINS(view.selectionText(), "\n1,5\t'@home\t1970-01-01\n\ta b\t");
    }

    void marksFollowTheirRowsThroughSortingAndFiltering() {
        Edits edits;
        edits.excludedRows = {2};
        edits.corrections = {{1500, "Width", 2.125}};
        widgets::DataModel model;
        model.setEdited({coils(), coils(), {2, 0}}, edits);
        const auto fontAt = [&](int row, int column) {
            return model.index(row, column).data(Qt::FontRole).value<QFont>();
        };
        QCOMPARE(columnText(model, 0), "2.125|1.500");
        QVERIFY(fontAt(0, 0).bold() && !fontAt(0, 2).bold() && !fontAt(1, 0).bold());
        QVERIFY(fontAt(1, 0).strikeOut() && !fontAt(0, 0).strikeOut());
        QCOMPARE(model.setSelection(std::make_shared<RowSet>(RowSet({3}))), -1);
        QCOMPARE(model.setSelection(std::make_shared<RowSet>(RowSet({2, 3}))), 1);
        QVERIFY(model.index(1, 0).data(Qt::BackgroundRole).isValid());
        QVERIFY(!model.index(0, 0).data(Qt::BackgroundRole).isValid());
    }

    void typingNamesTheTablesRowAndChangesNothing() {
        widgets::DataView view;
        view.setEdited({coils(), coils(), {2, 0}}, {});
        view.show();
        const QSignalSpy typed(&view.dataModel(), &widgets::DataModel::typed);
        view.edit(view.model()->index(0, 0));
        auto* editor = view.findChild<QLineEdit*>();
        QVERIFY(editor);
        QCOMPARE(editor->text(), "2.125");
        editor->setText("7.5");
        QTest::keyClick(editor, Qt::Key_Return);
        AWAIT_EQUAL(typed.size(), 1);
        QCOMPARE(typed[0], (QVariantList{2, 0, "7.5"}));
        QCOMPARE(columnText(view.dataModel(), 0), "2.125|1.500");
    }

    void anEditKeepsThePlaceAndTheWidths() {
        widgets::DataView view;
        view.setEdited({coils(), coils(), {0, 1, 2}}, {});
        view.setColumnWidth(1, 333);
        view.setCurrentIndex(view.model()->index(2, 1));
        Edits edits;
        edits.sortColumn = "Time";
        edits.descending = true;
        view.setEdited({coils(), coils(), {2, 1, 0}}, edits);
        QCOMPARE(view.columnWidth(1), 333);
        QCOMPARE(view.currentIndex(), view.model()->index(2, 1));
        QCOMPARE(view.horizontalHeader()->sortIndicatorSection(), 2);
        QCOMPARE(view.horizontalHeader()->sortIndicatorOrder(), Qt::DescendingOrder);
    }

    void markupStaysTextInToolTips() {
        QCOMPARE(shownBy(widgets::ResultTableView(effects()).model()->index(1, 0).data(Qt::ToolTipRole)),
                 "<b>Heat</b>");
        widgets::DataModel model;
        model.setTable(coils());
        model.setRoles({1}, {});
        QCOMPARE(shownBy(model.headerData(1, Qt::Horizontal, Qt::ToolTipRole)), "<i>Grade</i>: response");
    }
};

COVARIA_TEST(TableViewsTest)

}  // namespace covaria::test

#include "table_views_test.moc"
