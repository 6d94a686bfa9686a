#include "core/base/random.h"
#include "core/prepare/derived_columns.h"
#include "tests/support/fixtures.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

namespace covaria::test {

class ExcelFormulasTest : public QObject {
    Q_OBJECT

    Table computed(const QString& formula, bool typed = true) const {
        Column column{.name = "f"};
        column.derivation = Derivation{.formula = formula, .typed = typed};
        return edited(table_, {.additions = {column}});
    }

    Table table_ =
        tableOf("a,b,Grade,Start,End\n0.2,1,A,2025-03-02 10:00,2025-03-02 16:00\n"
                "0.7,0,B,2025-03-03 10:15,2025-03-04 10:15\n-1,,B,2025-03-08 23:59,2025-03-09 00:29\n");

private slots:
    void eachGivesWhatExcelGives_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("values");
        for (const auto& [formula, values] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"max(a; 0,5)", "0.5|0.7|0.5"},
                 {"SOMME(a;1,5)", "1.7|2.2|0.5"},
                 {"=SI(ET(a>0,1;b=1);RACINE(0,25);FAUX)", "0.5|0|"},
                 {"if(a>0,2,max(a;b))", "2|2|"},
                 {"(a + 0,25) * 2", "0.9|1.9|-1.5"},
                 {"=IF(OR(a < 0, NOT(a < 0.5)), 1, 0)", "0|1|1"},
                 {"NOT(b) * 2 + 1", "1|3|"},
                 {"not -b", "0|1|"},
                 {"=--(a > 0) + +1", "2|2|1"},
                 {"=[@a] * 50%", "0.1|0.35|-0.5"},
                 {R"(IF(b = "", 9, b))", "1|0|9"},
                 {R"(IF(b <> "", b, ""))", "1|0|"},
                 {"IFERROR(1 / b, -1)", "1|-1|-1"},
                 {R"(Grade = "b")", "0|1|1"},
                 {"a + 0.1 <= 0.3", "1|0|1"},
                 {"a * 3 = 0.6", "1|0|0"},
                 {"100 + a - 100 > a", "0|0|0"},
                 {"ROUND(1.005, 2) + 0 * a", "1.01|1.01|1.01"},
                 {"ROUND(a * 1250, -2)", "300|900|-1300"},
                 {"ROUNDUP(a * 3, 1)", "0.6|2.1|-3"},
                 {"INT(a * 3 * 10)", "6|21|-30"},
                 {"MOD(a, 0.1)", "0|0|0"},
                 {"CEILING(a, 0.3)", "0.3|0.9|-0.9"},
                 {"LOG(1000, 10) + MEDIAN(a, 0, 1)", "3.2|3.7|3"},
                 {"WEEKDAY(Start, 1) * 10 + WEEKDAY(Start, 2)", "17|21|76"},
                 {"DAY(Start) + MINUTE(Start)", "2|18|67"},
                 {"Start >= DATE(2025, 2, 31)", "0|1|1"},
                 {"Start >= 20250303", "0|1|1"}}) {
            QTest::newRow(formula) << formula << values;
        }
    }

    void eachGivesWhatExcelGives() {
        QFETCH(const QString, formula);
        QFETCH(const QString, values);
        QCOMPARE(cellsIn(computed(formula), "f"), values);
    }

    void whatExcelReadsOtherwiseIsRefusedWithTheRightSpelling() {
        for (const auto& [formula, spelling] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"LOG(a)", "log10(x)"},
                 {"=-a^2", "(-x)^2"},
                 {"=2^a^2", "(a^b)^c"},
                 {"max(a, 0,5)", "0.5"},
                 {"max(a; 1.000,5)", "decimal mark"},
                 {"a * 1,250", "1.250 or 1250"},
                 {"sqrt(0,5)", "as in 0.5"},
                 {"a - AVERAGE(a)", "mean(a, b)"},
                 {"(End - Start) * 24", "hours(from, to)"},
                 {"=Start + 1", "1d"},
                 {"DAYS(End, Start)", "hours(from, to)"},
                 {"WEEKDAY(Start)", "weekday(x, 2)"},
                 {"=a & b", "join texts"},
                 {"Start > 2025-03-03", "quotation marks"},
                 {"SUM(a:b)", "sum(a, b, c)"},
                 {"round(a, 1, 2)", "too many"}}) {
            CHECK_CONTAINS(errorOf<UsageError>([&, typed = formula] { computed(typed); }), spelling);
        }
    }

    void aStoredFormulaKeepsItsMeaningAndGetsAWarning() {
        const Table table = computed("LOG(exp(2))", false);
        QCOMPARE(cellsIn(table, "f"), "2|2|2");
        CHECK_CONTAINS(table.warnings.join(u' '), "natural logarithm");
        CHECK_CONTAINS(computed("End - Start").warnings.join(u' '), "count in seconds");
        QCOMPARE(computed("End - Start > 90min").warnings, QStringList());
    }

    /// Whole numbers of thousandths are the exact reference.
    void roundingAndSumsAgreeWithExactDecimals() {
        Random random(5);
        QByteArray csv = "x,y,total,rounded\n";
        const auto decimal = [](Index thousandths) {
            return QByteArray::number(static_cast<double>(thousandths) / 1000, 'f', 3);
        };
        for (int row = 0; row < 3000; ++row) {
            const Index x = 5 * (random.below(400'000) - 200'000);
            const Index y = row % 2 == 0 ? random.below(2000) - x : random.below(1'000'000);
            const Index rounded = (std::abs(x) + 5) / 10 * (x < 0 ? -10 : 10);
            csv += QByteArrayList{decimal(x), decimal(y), decimal(x + y), decimal(rounded)}.join(',') + '\n';
        }
        const Table table = tableOf(csv, {.decimalMark = io::DecimalMark::Point});
        for (const char* test : {"x + y = total", "x + y <= total and sum(x, y) >= total",
                                 "total - y - x = 0", "round(x, 2) - rounded = 0", "x + y < total + 0.001"}) {
            QCOMPARE(edited(table, {.conditions = {{.formula = test}}}).rowCount(), 3000);
        }
    }
};

COVARIA_TEST(ExcelFormulasTest)

}  // namespace covaria::test

#include "excel_formulas_test.moc"
