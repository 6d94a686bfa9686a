#include "core/views/formula.h"
#include "tests/support/reading.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class FormulaTest : public QObject {
    Q_OBJECT

    static QJsonObject fitted(const QByteArray& text, const QVariantMap& settings = {}) {
        return runOn(analyses::fitAnalysis(), readWith(text, settings).table, "y", {{"method", "ols"}}).json;
    }
    /// y is 2 a, and 10 more for the rarer category.
    static QByteArray withCategories(const QByteArray& rare, const QByteArray& common) {
        return QByteArray("a,k,y\n1,%,12\n2,&,4\n3,&,6\n4,%,18\n5,&,10\n6,&,12\n")
            .replace('%', rare)
            .replace('&', common);
    }

private slots:
    void itPointsAtTheCellsOfTheFile() {
        const QString formula =
            fitted("Trial\n\n,a,,b,y\n,1,,5,17\n,2,,3,13\n,3,,4,18\n,4,,1,11\n,5,,2,16\n,-9,,2,20\n",
                   {{"missing", QStringList{"-9"}}})["formula"]
                .toString();
        QVERIFY2(formula.contains("*B4+") && formula.contains("*D4"), qPrintable(formula));
        QVERIFY2(formula.endsWith("+0/((B4<>\"\")*(B4<>-9)*(D4<>\"\")*(D4<>-9))"), qPrintable(formula));
    }

    void categoriesAreComparedExactlyButForTheirPadding() {
        const QString formula = fitted(withCategories("p\"", "P"))["formula"].toString();
        CHECK_CONTAINS(formula, "+2*A2+10*EXACT(TRIM(SUBSTITUTE(B2,\"\u00A0\",\" \")),\"p\"\"\")");
        CHECK_CONTAINS(formula, "\"|p\"\"|P|\"");
    }

    void noLiteralIsLongerThanExcelTakes() {
        const QStringList pieces =
            fitted(withCategories(QByteArray(600, 'x'), "q"))["formula"].toString().split(u'"');
        QVERIFY(pieces.size() > 10);
        QVERIFY(std::ranges::all_of(pieces, [](const QString& piece) { return piece.size() <= 255; }));
    }

    void itSaysWhyThereIsNone() {
        const QJsonObject turned = fitted("a,1,2,3,4,5,7\ny,2,4,7,8,11,14\n", {{"transpose", true}});
        QVERIFY(!turned.contains("formula"));
        CHECK_CONTAINS(turned["no_formula"].toString(), "No column of the file holds “a”");
        CHECK_CONTAINS(fitted(withCategories("p  q", "p q"))["no_formula"].toString(),
                       "differ only in their spaces");
    }

    void itIsCopiedAsTheLocaleWantsIt() {
        const QString formula = "=MAX(0,1.5*EXACT(TRIM(B2),\"1.5, TRIM(x)\"))";
        QCOMPARE(views::localFormula(formula, QLocale::c()), formula);
        QCOMPARE(views::localFormula(formula, QLocale(QLocale::French)),
                 "=MAX(0;1,5*EXACT(SUPPRESPACE(B2);\"1.5, TRIM(x)\"))");
    }
};

COVARIA_TEST(FormulaTest)

}  // namespace covaria::test

#include "formula_test.moc"
