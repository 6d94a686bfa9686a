#include "core/document/plain_text.h"
#include "tests/support/categories.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class LeversTest : public QObject {
    Q_OBJECT

    static constexpr Index rows = 900;

    Vector draw() { return slowColumns(rows, 1, 0, random_); }

    /// The model goes through its file's JSON.
    void analyse(const Table& table, QVariantMap settings = {}) {
        settings["folds"] = 2;
        table_ = table;
        findings_ = runOn(analyses::automaticAnalysis(), table_, "y", settings);
        model_ = std::make_shared<model::SavedModel>(
            model::readModel({model::modelJson(*findings_.model), "model.json"}));
    }

    analyses::AnalysisResult whatIf(const QVariantMap& settings) const {
        const analyses::Analysis analysis = analyses::whatIfAnalysis();
        return analysis.run(
            {.table = table_, .settings = Settings(analysis.options, settings), .model = model_});
    }

    static double movedBy(const QJsonObject& json, const char* column) {
        return json["values"][column].toDouble() - json["before"]["values"][column].toDouble();
    }

    /// The operator doses against an impurity, by less than is needed.
    Table dosing(bool logged) {
        const Vector impurity = draw();
        const Vector dose = impurity + 0.5 * draw();
        return namedTable({{"dose", dose}, {"impurity", logged ? impurity : draw()}},
                          2 * impurity - dose + 0.4 * draw(), random_);
    }

    Random random_{1};
    Table table_;
    analyses::AnalysisResult findings_;
    std::shared_ptr<const model::SavedModel> model_;

private slots:
    void init() { random_ = Random(31); }

    void aMoveHasTheEffectAndTheIntervalOfFindings() {
        analyse(dosing(true), {{"setting", QStringList{"dose"}}});
        CHECK_CONTAINS(findingOf(findings_), "is “impurity” known before you set “dose”");
        const QJsonObject moved = whatIf({{"set", QStringList{"dose = 0.5"}}}).json;
        QCOMPARE(movedBy(moved, "impurity"), 0);
        const double step = movedBy(moved, "dose");
        CHECK_NEAR(moved["change"]["value"].toDouble() / step, -1, 0.06);
        const QJsonObject verdict = verdictOn(findings_.json, "dose");
        CHECK_NEAR(moved["change"]["lower"].toDouble() / moved["change"]["value"].toDouble(),
                   verdict["interval"][0].toDouble() / verdict["effect"].toDouble(), 0.005);
        const QJsonObject least = whatIf({{"goal", "least"}}).json;
        QVERIFY(movedBy(least, "dose") > 0.3 && movedBy(least, "impurity") == 0);
    }

    void feedbackPromisesNothing() {
        analyse(dosing(false), {{"setting", QStringList{"dose"}}, {"controlled", QStringList{"dose"}}});
        QCOMPARE(verdictOn(findings_.json, "dose")["doubt"], "feedback");
        for (const QVariantMap& asked :
             {QVariantMap{{"goal", "least"}}, QVariantMap{{"set", QStringList{"dose = 1"}}}}) {
            const analyses::AnalysisResult result = whatIf(asked);
            QCOMPARE(result.json["prediction"], result.json["before"]["prediction"]);
            CHECK_CONTAINS(warningsOf(result), "“dose” is adjusted to correct the process");
        }
        QVERIFY(whatIf({{"set", QStringList{"dose = 1"}}, {"levers", false}}).json["prediction"].toDouble() >
                0.3);
    }

    void onlyWhatLiesDownstreamFollows() {
        const Vector valve = draw();
        const Vector flow = 2 * valve + draw();
        const Vector other = draw();
        const Vector y = flow + 2 * other + draw();
        analyse(namedTable({{"valve", valve}, {"flow", flow}, {"other", other}, {"scrap", y + 0.2 * draw()}},
                           y, random_),
                {{"setting", QStringList{"valve"}}});
        const QJsonObject moved = whatIf({{"set", QStringList{"valve = 1"}}}).json;
        CHECK_NEAR(movedBy(moved, "flow") / movedBy(moved, "valve"), 2, 0.1);
        CHECK_NEAR(moved["change"]["value"].toDouble() / movedBy(moved, "valve"), 2, 0.15);
        QCOMPARE(movedBy(whatIf({{"set", QStringList{"flow = 1"}}}).json, "valve"), 0);
        const analyses::AnalysisResult follower = whatIf({{"set", QStringList{"scrap = -3"}}});
        QCOMPARE(follower.json["change"]["value"], 0);
        CHECK_CONTAINS(warningsOf(follower), "“scrap” follows the response");
    }

    void eachRowGetsTheEffectOfItsOwnHiddenGrade() {
        const Indices grade = mapped(scatteredLots(rows, 3, random_), [](Index lot) { return lot % 2; });
        const Vector second = indicatorOf(grade, 1);
        const Vector heat = draw();
        analyse(namedTable({{"heat", heat},
                            {"width", draw() + 9 * second},
                            {"pull", draw() - 8 * second},
                            {"gap", draw() + 8 * second}},
                           heat.cwiseProduct(Vector(1 - 2 * second.array())) + 0.5 * draw(), random_));
        for (Index row = 0; row < 8; ++row) {
            const QJsonObject json = whatIf({{"goal", "least"}, {"row", table_.sourceRows[row]}}).json;
            QCOMPARE(json["group"].toInt(), grade[row] + 1);
            CHECK_NEAR(json["change"]["value"].toDouble(), (grade[row] == 0 ? 1 : -1) * movedBy(json, "heat"),
                       0.35);
            QVERIFY(json["change"]["upper"].toDouble() <= 0);
        }
    }

    void aSuggestionCanChangeACategoryOfAYesNoResponse() {
        const Indices tool = mapped(scatteredLots(rows, 5, random_), [](Index lot) { return lot % 3; });
        const Vector y = ((indicatorOf(tool, 0) + draw()).array() > 1).cast<double>();
        Table table = namedTable({}, y, random_);
        table.columns.push_back(categoryOf("Tool", "T", tool));
        analyse(table, {{"setting", QStringList{"Tool"}}});
        const Index row = std::ranges::find(tool, 0) - tool.begin();
        const QJsonObject json = whatIf({{"goal", "least"}, {"row", table_.sourceRows[row]}}).json;
        QVERIFY(json["before"]["values"]["Tool"] == "T10" && json["values"]["Tool"] != "T10");
        // The odds change by the ratio of those in the data.
        const auto logOdds = [](double rate) { return std::log(rate / (1 - rate)); };
        const Vector bad = indicatorOf(tool, 0);
        CHECK_NEAR(logOdds(json["prediction"].toDouble()) - logOdds(json["before"]["prediction"].toDouble()),
                   logOdds((y.sum() - y.dot(bad)) / (rows - bad.sum())) - logOdds(y.dot(bad) / bad.sum()),
                   0.03);
        QVERIFY(json["lower"].toDouble() >= 0 && json["change"]["upper"].toDouble() < 0);
    }

    void aDamagedListOfLeversNamesItsField() {
        analyse(dosing(true));
        QJsonObject json = model::modelJson(*model_);
        QJsonObject levers = json["levers"].toObject();
        levers["paths"] = QJsonArray{QJsonObject{{"from", 0}, {"to", 99}, {"slope", 1}, {"error", 0}}};
        json["levers"] = levers;
        QVERIFY_THROWS_EXCEPTION(DataError, model::readModel({json, "model.json"}));
    }
};

COVARIA_TEST(LeversTest)

}  // namespace covaria::test

#include "levers_test.moc"
