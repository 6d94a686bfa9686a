#include "core/data/roles.h"
#include "core/prepare/edited_table.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

namespace covaria::test {

class EditsTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Table> source_ = std::make_shared<Table>(tableOf("a,k\n4,u\n0,v\n9,u\n,u\n1,v\n"));

private slots:
    void rowsKeepTheirNumbersAndSortingIsForTheEyeAlone() {
        Edits edits{.excludedRows = {2}, .filters = {{.column = "a", .low = 1}}, .sortColumn = "a"};
        const EditedTable edited = prepare::applyEdits(source_, edits);
        QCOMPARE(edited.analysed->sourceRows, std::vector<std::int32_t>({4, 6}));
        QCOMPARE(edited.shownRows, Indices({4, 0, 2}));
    }

    void aTransformSeesCorrectionsAndSaysWhatItCannotTake() {
        Edits edits{.corrections = {{5, "a", 1}, {3, "k", missingValue, "w"}},
                    .additions = {{.name = "log(a)", .derivation = Derivation{"a", Transform::Log}}}};
        const Table whole = *prepare::applyEdits(source_, edits).whole;
        QCOMPARE(whole.columns[1].text(1), "w");
        CHECK_NEAR(whole.columns[2].values[0], std::log(4), 1e-15);
        QCOMPARE(whole.columns[2].values[3], 0);
        QVERIFY(std::isnan(whole.columns[2].values[1]));
        CHECK_CONTAINS(whole.warnings.join(u' '), "log(a)");
        QVERIFY(std::isnan(source_->columns[0].values[3]));
    }

    void otherRowsKeepOnlyTheEditsThatFitThem() {
        Edits edits = Edits{.corrections = {{2, "a", 7}},
                            .excludedRows = {3},
                            .filters = {{.column = "k", .levels = {"u"}}, {"a", 0, 5}}}
                          .forOtherRows();
        const Table other =
            *prepare::applyEdits(std::make_shared<Table>(tableOf("a\n1\n2\n8\n")), edits).analysed;
        QCOMPARE(other.columns[0].values, std::vector({1.0, 2.0}));
        CHECK_CONTAINS(other.warnings.join(u' '), "The edits of “k” do not fit");
    }

    void aCounterStaysAnIdentifierWhenRowsAreLeftOut() {
        QByteArray csv = "Line,wear\n";
        for (int row = 1; row <= 40; ++row) {
            csv += QByteArray::number(row) + ',' + QByteArray::number(row * row) + '\n';
        }
        Edits edits{.excludedRows = {7, 8, 20}};
        const Table analysed = *prepare::applyEdits(std::make_shared<Table>(tableOf(csv)), edits).analysed;
        QCOMPARE(whyUnusable(analysed, 0), Unusable::Identifier);
        QCOMPARE(whyUnusable(analysed, 1), Unusable::No);
    }

    void aTypoThatIsCorrectedOrExcludedIsNoCategory() {
        const auto source = std::make_shared<Table>(tableOf("a,y\n1,OK\n2,NOK\n3,0K\n4,OK\n5,NOK\n"));
        QVERIFY(!canBeResponse(source->columns[1]));
        for (Edits edits :
             {Edits{.corrections = {{4, "y", missingValue, "OK"}}}, Edits{.excludedRows = {4}}}) {
            const Column y = prepare::applyEdits(source, edits).analysed->columns[1];
            QVERIFY(canBeResponse(y));
            QCOMPARE(y.text(0) + y.text(1), "OKNOK");
        }
    }

    void boundsAreNotAppliedToText() {
        Edits edits{.filters = {{"k", 1, 5}}};
        const Table analysed = *prepare::applyEdits(source_, edits).analysed;
        QCOMPARE(analysed.rowCount(), 5);
        CHECK_CONTAINS(analysed.warnings.join(u' '), "The edits of “k” do not fit");
    }
};

COVARIA_TEST(EditsTest)

}  // namespace covaria::test

#include "edits_test.moc"
