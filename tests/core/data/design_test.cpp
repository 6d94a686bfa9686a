#include "core/data/design.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

namespace covaria::test {

class DesignTest : public QObject {
    Q_OBJECT

    static Table plant() {
        return tableOf("coil,day,grade,line,speed,y\n"
                       "A1,2024-01-01,soft,7,1.5,1\nA2,2024-01-02,hard,7,2.5,2\nA3,2024-01-03,soft,7,,4\n"
                       "A4,2024-01-04,mild,7,3.5,\nA5,2024-01-05,soft,7,1.0,3\nA6,2024-01-06,mild,7,2.0,5\n");
    }

private slots:
    void categoriesAreCodedAndUselessColumnsSetAside() {
        const Design design = buildDesign(plant(), {5});
        QCOMPARE(design.terms.names(), QStringList({"grade=hard", "grade=mild", "speed"}));
        QCOMPARE(design.rows, Indices({0, 1, 2, 4, 5}));
        QCOMPARE(toStdVector(design.x.col(0)), std::vector<double>({0, 1, 0, 0, 0}));
        QVERIFY(std::isnan(design.x(2, 2)));
        CHECK_CONTAINS(unusableSentences(plant(), design).join(u' '), "(constant): “line”");
        CHECK_CONTAINS(unusableSentences(plant(), design).join(u' '), "(identifier): “coil”");
        CHECK_CONTAINS(unusableSentences(plant(), design).join(u' '), "(date or time): “day”");
        QCOMPARE(design.rowsWithoutResponse, 1);
    }

    void aResponseThatCannotBeExplainedIsNamed() {
        CHECK_CONTAINS(errorOf([] { buildDesign(plant(), {3}); }), "“line” is constant");
        CHECK_CONTAINS(errorOf([] { buildDesign(plant(), {2}); }), "“grade” holds text");
        CHECK_CONTAINS(errorOf([] { buildDesign(plant(), {1}); }), "holds dates");
        CHECK_CONTAINS(errorOf([] { buildDesign(plant(), {5, {2, 4}}); }), "No column is left");
        CHECK_CONTAINS(errorOf([] { buildDesign(tableOf("x,y\n1,2\n2,3\n"), {1}); }), "Only 2 rows");
        CHECK_CONTAINS(errorOf([] { buildDesign(tableOf("x,y\n1,2\n1e200,3\n3,1\n"), {1}); }), "in row 3");
    }

    void aMisspeltColumnGetsASuggestion() {
        QCOMPARE(plant().indexOf("Speed "), 4);
        CHECK_CONTAINS(errorOf([] { plant().indexOf("sped"); }), "Its columns are “speed”");
    }

    void twoSpellingsOfACategoryArePointedOut() {
        CHECK_CONTAINS(tableOf("k,y\nlazy,1\nLAZY.,2\nbright,3\n").warnings.join(u' '), "“LAZY.”");
        QCOMPARE(tableOf("k,y\nA+,1\nA-,2\nA,3\n").warnings, QStringList());
    }
};

COVARIA_TEST(DesignTest)

}  // namespace covaria::test

#include "design_test.moc"
