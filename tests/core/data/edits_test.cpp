#include "core/data/edits.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

namespace covaria::test {

class EditsTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Table> source_ = std::make_shared<Table>(tableOf("a,k\n4,u\n0,v\n9,u\n,u\n1,v\n"));

private slots:
    void rowsKeepTheirNumbersAndSortingIsForTheEyeAlone() {
        Edits edits{.excludedRows = {2}, .filters = {{.column = "a", .low = 1}}, .sortColumn = "a"};
        const EditedTable edited = applyEdits(source_, edits);
        QCOMPARE(edited.analysed->sourceRows, std::vector<std::int32_t>({4, 6}));
        QCOMPARE(edited.shownRows, Indices({4, 0, 2}));
    }

    void aTransformSeesCorrectionsAndSaysWhatItCannotTake() {
        Edits edits{.corrections = {{5, "a", 1}, {3, "k", missingValue, "w"}},
                    .additions = {{.name = "log(a)", .derivation = Derivation{"a", Transform::Log}}}};
        const Table whole = *applyEdits(source_, edits).whole;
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
        const Table other = *applyEdits(std::make_shared<Table>(tableOf("a\n1\n2\n8\n")), edits).analysed;
        QCOMPARE(other.columns[0].values, std::vector({1.0, 2.0}));
        CHECK_CONTAINS(other.warnings.join(u' '), "The edits of “k” do not fit");
    }
};

COVARIA_TEST(EditsTest)

}  // namespace covaria::test

#include "edits_test.moc"
