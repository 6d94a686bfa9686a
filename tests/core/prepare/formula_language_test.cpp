#include "core/data/design.h"
#include "core/prepare/derived_columns.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

#include <deque>

namespace covaria::test {

class FormulaLanguageTest : public QObject {
    Q_OBJECT

    QString valuesOf(const QString& formula) const {
        return cellsIn(edited(table_, {.additions = {formulaColumn("f", formula)}}), "f");
    }

    /// The characters that it points at, and its message.
    QString faultOf(const QString& formula) const {
        try {
            QStringList warnings;
            prepare::evaluateFormula(table_, {.formula = formula}, warnings, RunContext());
            return {};
        } catch (const prepare::FormulaError& error) {
            return formula.mid(error.position(), error.length()) + ": " + error.what();
        }
    }

    /// A random formula in a and b, and its value by plain recursion.
    static std::pair<QString, double> randomFormula(Random& random, int leaves, double a, double b) {
        std::deque<std::pair<QString, double>> parts(leaves);
        for (auto& part : parts) {
            const Index leaf = random.below(4);
            part = {QStringList{"a", "[b c]", "2", "0.5"}[leaf], std::array{a, b, 2.0, 0.5}[leaf]};
        }
        const QStringList patterns{"(%1 + %2)", "(%1 - %2)",   "%1 * (%2)",
                                   "(%1 < %2)", "max(%1, %2)", "(-abs(%1) + %2)"};
        for (; parts.size() > 1; parts.erase(parts.begin(), parts.begin() + 2)) {
            const auto [left, x] = parts[0];
            const auto [right, y] = parts[1];
            const Index choice = random.below(6);
            const std::array values{x + y, x - y, x * y, x < y ? 1.0 : 0.0, std::max(x, y), y - std::abs(x)};
            parts.emplace_back(patterns[choice].arg(left, right),
                               std::isunordered(x, y) ? missingValue : values[choice]);
        }
        return parts.front();
    }

    Table table_ =
        tableOf("Time,a,b c,Débit,grade,gap\n2025-03-03 10:00,1,4,2,A,7\n2025-03-03 10:30,2,,4,B,7\n"
                "2025-03-03 11:00,4,0,6,A,7\n2025-03-03 11:30,8,2,8,,7\n");

private slots:
    void eachPartOfTheLanguageGivesItsValue_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("values");
        for (const auto& [formula, values] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"a + 2 * Débit - 1", "4|9|15|23"},
                 {"-a^2", "-1|-4|-16|-64"},
                 {"2^3^2 - 8 / 2 / 2 - a * -1", "511|512|514|518"},
                 {"a / [b c]", "0.25|||4"},
                 {"[b c] > 1", "1||0|1"},
                 {"a > 1 or [b c] > 3", "1||1|1"},
                 {"not a > 2 and Débit <> 2", "0|1|0|0"},
                 {"[b c]^0 + min(a, [b c])", "2||1|3"},
                 {"if(a < 3; a; [b c])", "1|2|0|2"},
                 {"if([b c] > 1, 1, 0)", "1||0|1"},
                 {"ifgap([b c], 0) + isgap(grade)", "4|0|0|3"},
                 {"if(a > 3, gap(), gap)", "7|7||"},
                 {"grade = 'A'", "1|0|1|"},
                 {"oneof(grade, 'B', 'C')", "0|1|0|"},
                 {"if(a > 2, 'high', grade)", "A|B|high|high"},
                 {"ROUND(log10(a), 2) + mod(-a, 3)", "2|1.3|2.6|1.9"},
                 {"minutes('2025-03-03 09:00', Time)", "60|90|120|150"},
                 {"Time >= '2025-03-03 11:00'", "0|0|1|1"},
                 {"hour(Time) + weekday(Time) + month(Time)", "14|14|15|15"},
                 {"previous(a)", "|1|2|4"},
                 {"previous(grade, 2)", "||A|B"},
                 {"previous(a, 45min)", "||1|2"},
                 {"diff(diff(a + 1))", "||1|2"},
                 {"movmean(a, 2)", "|1.5|3|6"},
                 {"movmean([b c], 2)", "|||1"},
                 {"movmean(a, 1h)", "||3|6"}}) {
            QTest::newRow(formula) << formula << values;
        }
    }

    void eachPartOfTheLanguageGivesItsValue() {
        QFETCH(const QString, formula);
        QFETCH(const QString, values);
        QCOMPARE(valuesOf(formula), values);
    }

    void randomFormulasAgreeWithPlainArithmetic() {
        for (int seed = 0; seed < 40; ++seed) {
            for (Index row = 0; row < table_.rowCount(); ++row) {
                Random random(seed);
                const auto [formula, value] =
                    randomFormula(random, 16, table_.columns[1].values[row], table_.columns[2].values[row]);
                QStringList warnings;
                const double result =
                    prepare::derive(table_, "f", {.formula = formula}, warnings).values[row];
                QVERIFY2(result == value || (std::isnan(result) && std::isnan(value)), qPrintable(formula));
            }
        }
    }

    void earlierValuesFollowTheStampsAndStopAtABreak() {
        QByteArray csv = "Time,a\n2025-03-09 00:01,21\n2025-03-09 00:00,20\n";
        for (int minute = 19; minute >= 0; --minute) {
            csv += "2025-03-03 00:" + QByteArray::number(minute).rightJustified(2, '0') + ',' +
                   QByteArray::number(minute) + '\n';
        }
        const QString cells =
            cellsIn(edited(tableOf(csv), {.additions = {formulaColumn("f", "previous(a)")}}), "f");
        QVERIFY2(cells.startsWith("20||18|17|") && cells.endsWith("|1|0|"), qPrintable(cells));
    }

    void aFaultIsPointedAt() {
        CHECK_CONTAINS(faultOf("a + debt"), "debt: ");
        CHECK_CONTAINS(faultOf("a + * 2"), "*: “*” was not expected");
        CHECK_CONTAINS(faultOf("a Débit"), "Débit: “Débit” was not expected");
        CHECK_CONTAINS(faultOf("a +"), "+: A value is missing");
        CHECK_CONTAINS(faultOf("1 + sqrt(a, 2)"), "sqrt: “sqrt” has too many");
        CHECK_CONTAINS(faultOf("if(a, 2)"), "if: “if” has too few");
        CHECK_CONTAINS(faultOf("rnd()"), "rnd: There is no function");
        CHECK_CONTAINS(faultOf("1 < a < 3"), "<: Tests cannot be chained");
        CHECK_CONTAINS(faultOf("a * 1, 5"), ",: A comma");
        CHECK_CONTAINS(faultOf("a ? 1 : 2"), "?: ");
        CHECK_CONTAINS(faultOf("a + grade"), "grade: “A” is text");
        CHECK_CONTAINS(faultOf("grade = A1"), "A1: ");
        CHECK_CONTAINS(faultOf("grade = B"), "B: “B” is a category");
        CHECK_CONTAINS(faultOf("if(a > 2, grade, 0)"), "is text");
        CHECK_CONTAINS(faultOf("previous(a, -1)"), "previous: Write it as");
        CHECK_CONTAINS(faultOf("previous(a, 1.5)"), "1.5: The distance to look back");
        CHECK_CONTAINS(faultOf(QString(QChar(40)) + 'a'), "never closed");
    }

    void aFormulaPastTheLimitsIsRefusedAndOneAtThemWorks() {
        const auto nested = [](int depth) {
            return QString(depth, QChar(40)) + 'a' + QString(depth, QChar(41));
        };
        QCOMPARE(valuesOf(nested(50)), "1|2|4|8");
        CHECK_CONTAINS(faultOf(nested(51)), "too deep");
        QCOMPARE(valuesOf(QString("a+").repeated(999) + 'a'), "1000|2000|4000|8000");
        CHECK_CONTAINS(faultOf(QString("a+").repeated(1000) + 'a'), "too long");
        CHECK_CONTAINS(errorOf<UsageError>([] { prepare::checkFormula("f", QString(1'000'000, u'1')); }),
                       "too long");
    }

    void noJumbleOfTokensEscapesTheErrors() {
        const QStringList words =
            QString("a grade Time 2 'A' 1h + - ^ < = not and , if max diff movmean").split(u' ')
            << QChar(40) << QChar(41);
        Random random(3);
        int accepted = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            QStringList formula;
            std::generate_n(std::back_inserter(formula), 1 + random.below(7),
                            [&] { return words[random.below(words.size())]; });
            accepted += faultOf(formula.join(u' ')).isEmpty() ? 1 : 0;
        }
        QVERIFY(accepted > 50 && accepted < 1000);
    }

    void whatMayBeAMistakeIsWarnedOf() {
        const auto warnings = [&](const QString& formula) {
            return edited(table_, {.additions = {formulaColumn("f", formula)}}).warnings.join(u' ');
        };
        CHECK_CONTAINS(warnings("a / [b c]"), "is undefined in 1 row,");
        CHECK_CONTAINS(warnings("grade = 'c'"), "No row has the category “c”");
        QCOMPARE(warnings("if(a > 2, 'high', gap())"), QString());
    }

    void aNameThatOnlyDiffersInCaseIsRefused() {
        CHECK_CONTAINS(errorOf([&] { edited(table_, {.additions = {formulaColumn("A", "ln(a)")}}); }),
                       "has a column “a” already");
    }

    void aTimeOfDayIsNoDate() {
        const Table split =
            tableOf("Date,Time,y\n2025-03-01,08:30,1\n2025-03-01,09:00,2\n2025-03-02,08:00,3\n");
        const auto kept = [&](const QString& formula) {
            return cellsIn(edited(split, {.conditions = {{.formula = formula}}}), "y");
        };
        QCOMPARE(kept("Time < '08:45'"), "1|3");
        QCOMPARE(kept("Date + Time < '2025-03-01 08:45'"), "1");
        CHECK_CONTAINS(errorOf([&] { kept("Time < '2025-03-01 08:45'"); }), "is text");
        CHECK_CONTAINS(errorOf([&] { kept("year(Time) > 0"); }), "is undefined in 3 rows");
    }

    void aDefinitionSplitsAtItsOwnSign() {
        QCOMPARE(prepare::splitDefinition("bad part = a>=2"),
                 std::pair(QString("bad part"), QString("a>=2")));
        QCOMPARE(prepare::splitDefinition("[x=]]y] = a = 2"), std::pair(QString("x=]y"), QString("a = 2")));
        CHECK_CONTAINS(errorOf<UsageError>([] { prepare::splitDefinition("a >= 2"); }),
                       "does not name its column");
    }

    void aFilterAndItsFormulaKeepTheSameRows() {
        const double half = table_.columns[0].values[1];
        for (const Edits::Filter& filter :
             {Edits::Filter{"b c", -1e-7, 3}, Edits::Filter{.column = "grade", .levels = {"A"}},
              Edits::Filter{"Time", half}}) {
            const Table kept =
                edited(table_, {.conditions = {{.formula = prepare::formulaOfFilter(filter, table_)}}});
            QCOMPARE(kept.sourceRows, edited(table_, {.filters = {filter}}).sourceRows);
        }
        CHECK_CONTAINS(errorOf([&] { edited(table_, {.conditions = {{.formula = "a > 99"}}}); }),
                       "No row passes");
    }

    void whatSharesASourceWithTheResponseDoesNotExplainIt() {
        const Table table = edited(
            table_, {.additions = {formulaColumn("twice", "2 * a"), formulaColumn("other", "sqrt(Débit)"),
                                   formulaColumn("bad", "twice > 3")}});
        const auto terms = [&](const char* response, std::set<Index> kept = {}) {
            return buildDesign(table, {table.indexOf(response), {}, std::move(kept)})
                .terms.names()
                .join(u',');
        };
        QCOMPARE(terms("bad"), "b c,Débit,grade=B,other");
        QCOMPARE(terms("a"), "b c,Débit,grade=B,other");
        QCOMPARE(terms("bad", {1}), "a,b c,Débit,grade=B,other");
    }
};

COVARIA_TEST(FormulaLanguageTest)

}  // namespace covaria::test

#include "formula_language_test.moc"
