#include "core/document/plain_text.h"
#include "core/project/document_json.h"
#include "core/stats/roles/robustness.h"
#include "core/study/grade_equations.h"
#include "tests/support/categories.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class ColumnRolesTest : public QObject {
    Q_OBJECT

    static constexpr Index rows = 900;

    Vector draw(double autocorrelation = 0) { return slowColumns(rows, 1, autocorrelation, random_); }

    static analyses::AnalysisResult analysed(const Table& table, QVariantMap settings = {}) {
        settings["folds"] = 2;
        return runOn(analyses::automaticAnalysis(), table, "y", settings);
    }

    QJsonObject resultFor(const std::vector<std::pair<QString, Vector>>& named, const Vector& y,
                          const QVariantMap& settings = {}) {
        return analysed(namedTable(named, y, random_), settings).json;
    }

    Random random_{1};

private slots:
    void init() { random_ = Random(21); }

    /// The Darfur study of Cinelli and Hazlett (2020).
    void theRobustnessValueIsThePublishedOne() {
        CHECK_NEAR(roles::robustnessValue(4.18445, 783), 0.1387764, 1e-7);
    }

    void aConsequenceIsSetAsideAndTheCausesKeepTheirEffects() {
        const Vector heat = draw();
        const Vector feed = draw();
        const Vector y = heat - 0.7 * feed + draw();
        const Table table =
            namedTable({{"heat", heat}, {"feed", feed}, {"repair", y + 0.3 * draw()}}, y, random_);
        const analyses::AnalysisResult result = analysed(table);
        QCOMPARE(columnsIn(result.json, "drivers"), "feed heat");
        QCOMPARE(columnsIn(result.json, "consequences"), "repair");
        QCOMPARE(verdictOn(result.json, "repair")["verdict"], "cannot_tell");
        CHECK_NEAR(verdictOn(result.json, "heat")["effect"].toDouble(), 1, 0.12);
        // With noise of variance 1, the effect's t is about the root of the rows, so f is 1.
        CHECK_NEAR(verdictOn(result.json, "heat")["robustness_value"].toDouble(), (std::sqrt(5.0) - 1) / 2,
                   0.05);
        CHECK_CONTAINS(plainText(result.document), "do you set “repair”, or is it a reading?");
        QCOMPARE(project::documentJson(project::readDocument(project::documentJson(result.document))),
                 project::documentJson(result.document));
        // The answer overrules the data.
        CHECK_CONTAINS(columnsIn(analysed(table, {{"setting", QStringList{"repair"}}}).json, "drivers"),
                       "repair");
    }

    void aSecondGaugeIsACompanionAndAMediatorIsADriver() {
        const Vector heat = draw();
        const Vector feed = draw();
        const Vector unseen = draw();
        const Vector gauge = heat + feed + 0.6 * unseen + 0.1 * draw();
        const QJsonObject sibling = resultFor({{"heat", heat}, {"feed", feed}, {"gauge", gauge}},
                                              0.3 * heat + 1.6 * feed + 0.6 * unseen + 0.1 * draw());
        QCOMPARE(columnsIn(sibling, "drivers"), "feed heat");
        QCOMPARE(columnsIn(sibling, "companions"), "gauge");
        QVERIFY(verdictOn(sibling, "heat")["effect"].toDouble() > 0);

        const QJsonObject chain =
            resultFor({{"heat", heat}, {"feed", feed}, {"gauge", gauge}}, gauge + draw());
        QCOMPARE(columnsIn(chain, "drivers"), "gauge");
        QCOMPARE(columnsIn(chain, "upstream"), "feed heat");
        QCOMPARE(verdictOn(chain, "heat")["through"][0], "gauge");
        CHECK_NEAR(verdictOn(chain, "heat")["effect"].toDouble(), 1, 0.12);
    }

    void oneCorrelationHasADirectionOnlyByMarksOrTime() {
        const Vector valve = draw();
        const Vector flow = valve + 0.7 * draw();
        const Table table = namedTable({{"valve", valve}, {"flow", flow}}, flow + draw(), random_);
        QCOMPARE(columnsIn(analysed(table).json, "upstream"), "");
        QCOMPARE(columnsIn(analysed(table, {{"setting", QStringList{"valve"}}}).json, "upstream"), "valve");
        QCOMPARE(columnsIn(analysed(table, {{"stage", QStringList{"Inlet = valve", "Pipe = flow"}}}).json,
                           "upstream"),
                 "valve");
        QCOMPARE(columnsIn(analysed(table, {{"stage", QStringList{"Pipe = flow", "Outlet = valve"}}}).json,
                           "upstream"),
                 "");
        QCOMPARE(columnsIn(analysed(table, {{"stage", QStringList{"Inlet = valve, y", "Pipe = flow"}}}).json,
                           "drivers"),
                 "valve");

        const Vector burner = draw(0.7);
        const Vector wall = later(burner, 7) + 0.6 * draw(0.7);
        const QJsonObject late = analysed(stamped(namedTable({{"burner", burner}, {"wall", wall}},
                                                             later(wall, 3) + draw(), random_)))
                                     .json;
        QCOMPARE(columnsIn(late, "upstream"), "burner");
        QCOMPARE(verdictOn(late, "burner")["delay"], 10);
    }

    void stagesBindTheSubRegressionsAndBadOnesAreRefused() {
        const Vector first = draw();
        const Table table = namedTable({{"a", first}, {"b", first + 0.3 * draw()}}, draw(), random_);
        for (const auto& [early, late] : {std::pair{"a", "b"}, std::pair{"b", "a"}}) {
            const QJsonObject json =
                runOn(analyses::structureAnalysis(), table, "y",
                      {{"stage", QStringList{QString("One = ") + early, QString("Two = ") + late}}})
                    .json;
            QCOMPARE(json["subregressions"][0]["response"], late);
        }
        QVERIFY_THROWS_EXCEPTION(UsageError, analysed(table, {{"stage", QStringList{"a, b"}}}));
        QVERIFY_THROWS_EXCEPTION(UsageError, analysed(table, {{"stage", QStringList{"One = a", "Two = a"}}}));
        QVERIFY_THROWS_EXCEPTION(DataError, analysed(table, {{"stage", QStringList{"One = absent"}}}));
    }

    void effectsAreReadWithinHiddenGrades() {
        const Indices grade = scatteredLots(rows, 3, random_);
        const Vector place = indicatorOf(grade, 1) + 2 * indicatorOf(grade, 2);
        const Vector heat = draw();

        const analyses::AnalysisResult result =
            analysed(namedTable({{"heat", heat + 8 * place},
                                 {"width", draw() - 7 * place},
                                 {"pull", draw() + 9 * indicatorOf(grade, 1)},
                                 {"gap", draw() + 6 * place}},
                                0.5 * heat - 3 * place + draw(), random_));
        QCOMPARE(columnsIn(result.json, "drivers"), "heat");
        QVERIFY(result.json["drivers"][0]["effect"].toDouble() > 0);
        QCOMPARE(result.json["hidden_groups"].toArray().size(), 3);
        QCOMPARE(result.json["hidden_groups"][0]["rows"].toArray().size(),
                 std::ranges::max(mapped(rowsByLabel(grade), &Indices::size)));
        CHECK_CONTAINS(plainText(result.document), "The rows fall into 3 groups with different values of");
    }

    void aSubRegressionMayDifferBetweenGrades() {
        const Indices grade = mapped(firstIndices(rows), [](Index row) { return row % 2; });
        const Vector second = indicatorOf(grade, 1);
        const Vector gap = draw();
        const Table table = namedTable({{"gap", gap + 9 * second},
                                        {"common", gap + 0.3 * draw() + 4 * second},
                                        {"own", gap + second.cwiseProduct(gap) + 0.3 * draw()},
                                        {"apart", draw() + 9 * second}},
                                       draw(), random_);
        const std::vector<correg::SubRegression> pooled = mapped(Indices{1, 2, 3}, [](Index j) {
            return correg::SubRegression{.response = j, .predictors = {0}, .r2 = 0.5};
        });
        const std::vector<study::GradeEquation> found = study::equationsByGrade(
            buildDesign(table, {table.indexOf("y")}), {grade, {}, Matrix(2, 0)}, pooled);
        QCOMPARE(found.size(), 2U);
        QCOMPARE(found[0].pooled.response, 2);
        QVERIFY(found[0].slopes.isApprox(Matrix{{1}, {2}}, 0.03));
        QCOMPARE(found[1].slopes.size(), 0);
    }

    void eachLevelIsAnalysedApart() {
        const Indices line = scatteredLots(rows, 2, random_);
        const Vector heat = draw();
        const Vector feed = draw();
        Table table = namedTable({{"heat", heat}, {"feed", feed}},
                                 indicatorOf(line, 0).cwiseProduct(heat) + feed + draw(), random_);
        table.columns.push_back(categoryOf("Line", "L", line));
        const QJsonObject by = analysed(table, {{"by", "Line"}}).json["by"].toObject();
        QCOMPARE(by["differ"], QJsonArray{"heat"});
        QCOMPARE(by["agree"], QJsonArray{"feed"});
        for (const auto& level : by["levels"].toArray()) {
            QCOMPARE(columnsIn(level.toObject(), "drivers"),
                     level.toObject()["level"] == "L10" ? "feed heat" : "feed");
        }
        QVERIFY_THROWS_EXCEPTION(UsageError, analysed(table, {{"by", "heat"}}));
    }

    void aDamagedRecordShiftsNoBlame() {
        const Vector heat = draw(0.9);
        const Vector casing = 0.85 * heat + 0.5 * draw(0.9);
        const Vector y = heat + 0.5 * draw();
        const Vector held = Vector::NullaryExpr(rows, [&](Index row) { return heat[row - row % 12]; });
        const Vector gappy = (heat.array() < -0.7).select(missingValue, heat);
        for (const auto& [kind, record] : std::vector<std::pair<QString, Vector>>{
                 {"saturated", heat.cwiseMax(-0.4)}, {"selective_gaps", gappy}, {"held", held}}) {
            const QJsonObject json =
                analysed(stamped(namedTable({{"heat", record}, {"casing", casing}}, y, random_))).json;
            QCOMPARE(kind + u' ' + columnsIn(json, "drivers"), kind + " heat");
            QCOMPARE(json["damaged_records"][0]["kind"], kind);
        }
        // A stepped setting is no stale reading, and a neighbour that does act is still named.
        const QJsonObject stepped =
            analysed(stamped(namedTable({{"heat", held}, {"casing", held + 0.5 * draw()}}, held + draw(),
                                        random_)))
                .json;
        QCOMPARE(columnsIn(stepped, "damaged_records"), "");
        const QJsonObject acting =
            resultFor({{"heat", heat.cwiseMax(-0.4)}, {"casing", casing}}, casing + 0.5 * draw());
        QCOMPARE(columnsIn(acting, "drivers"), "casing");
        QCOMPARE(verdictOn(acting, "heat")["verdict"], "cannot_tell");
    }

    void anInterpolatedResponseCountsOnlyWhereItWasMeasured() {
        const Vector heat = draw(0.9);
        const Vector measured = heat + 0.4 * draw();
        const Vector y = Vector::NullaryExpr(rows, [&](Index row) {
            const Index last = std::min(row - row % 7, rows - 1);
            return std::lerp(measured[last], measured[std::min(last + 7, rows - 1)],
                             static_cast<double>(row % 7) / 7);
        });
        const QJsonObject json = analysed(stamped(namedTable({{"heat", heat}}, y, random_))).json;
        QCOMPARE(json["set_aside"][0]["kind"], "interpolated");
        CHECK_NEAR(json["rows"].toDouble(), rows / 7.0, 4);
        QCOMPARE(columnsIn(json, "drivers"), "heat");
    }

    void aSeparatingColumnIsADriverAndClearsNoOther() {
        const Vector gap = draw();
        const Vector y = (gap.array() > 0.8).cast<double>();
        for (const QVariantMap& marks : {QVariantMap(), QVariantMap{{"setting", QStringList{"gap"}}}}) {
            const QJsonObject json = resultFor({{"gap", gap + 6 * y}}, y, marks);
            QCOMPARE(columnsIn(json, "drivers"), "gap");
            QCOMPARE(verdictOn(json, "x2")["verdict"], "cannot_tell");
        }
    }

    void aVesselSlowerThanTheSearchIsFound() {
        const Vector steps = draw();
        const Vector heater = Vector::NullaryExpr(rows, [&](Index row) { return steps[row / 60]; });
        Vector y = Vector::Constant(rows, heater[0]);
        for (Index row = 1; row < rows; ++row) {
            y[row] = y[row - 1] + (heater[row] - y[row - 1]) / 150;
        }
        const QJsonObject json =
            analysed(stamped(namedTable({{"heater", heater}}, y + 0.05 * draw(0.995), random_))).json;
        QCOMPARE(columnsIn(json, "drivers"), "heater");
        CHECK_NEAR(verdictOn(json, "heater")["delay"].toDouble(), 150 * std::log(2), 35);
    }
};

COVARIA_TEST(ColumnRolesTest)

}  // namespace covaria::test

#include "column_roles_test.moc"
